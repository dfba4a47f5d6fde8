import { clients } from '@/db/schema/clients';
import { seenVersion } from '@/domain/history';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';

export const revokeKey = defineUseCase({
  event: 'revoke-key',
  permission: 'administer',
  input: seenVersion,
  run: (context, replaces) => saveRecord(context, clients, { values: { revokedAt: context.now }, replaces }),
});
