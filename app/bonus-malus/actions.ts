'use server';

import { explainClass, lookUpClass } from '@/services/bonus-malus/look-up-class';
import { formAction } from '../_lib/action';

const FIELDS = ['idType', 'id', 'plate', 'policyNumber', 'purpose'] as const;

export const lookUpClassAction = formAction(lookUpClass, FIELDS);
export const explainClassAction = formAction(explainClass, FIELDS);
