import { z } from 'zod';
import { clients } from '@/db/schema/accounts';
import { recordId } from '@/domain/fields';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';

export const revokeKey = defineUseCase({
  event: 'revoke-key',
  permission: 'administer',
  input: z.object({ id: recordId, version: z.int() }),
  run: (context, replaces) => saveRecord(context, clients, { values: { revokedAt: context.now }, replaces }),
});
