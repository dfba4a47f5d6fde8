'use server';

import { dismissRefusedOffence } from '@/services/offences/read-feed';
import { searchOffences } from '@/services/offences/search-offences';
import { action } from '../_lib/action';

export const searchOffencesAction = action(searchOffences);
export const dismissRefusedOffenceAction = action(dismissRefusedOffence);
