import { z } from 'zod';
import { insurers } from '@/db/schema/insurers';
import type { InsurerChoice } from '@/domain/insurers';
import { defineUseCase } from '../use-case';

export const listInsurerChoices = defineUseCase({
  event: 'list-insurer-choices',
  permission: 'public',
  impersonal: true,
  input: z.object({}),
  async run({ tx }): Promise<InsurerChoice[]> {
    const { id, name, country, identificationCode, insurerCode } = insurers;
    return tx.select({ id, name, country, identificationCode, insurerCode }).from(insurers).orderBy(name);
  },
});
