import { ending, type Seen } from '@/domain/history';
import type { JournalEvent } from '@/messages';
import { defineUseCase, type UseCase } from '../use-case';
import { type RegisterTable, saveRecord } from './save-record';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { z } from 'zod';

/** Ending is the same in every register: from a day, for a reason, as a new version that can be taken back. */
export function defineEnding(
  event: JournalEvent,
  register: RegisterTable & { endedOn: PgColumn; endReason: PgColumn },
): UseCase<z.input<typeof ending>, Seen> {
  return defineUseCase({
    event,
    permission: 'keep-registers',
    input: ending,
    run(context, { replaces, ...input }) {
      const [values, reason] =
        'values' in input
          ? [input.values, input.values.endReason]
          : [{ endedOn: null, endReason: null }, input.reopen.reason];
      return saveRecord(context, register, { values, replaces, reason });
    },
  });
}
