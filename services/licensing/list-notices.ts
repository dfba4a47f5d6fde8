import { and, eq, gt, lte } from 'drizzle-orm';
import { z } from 'zod';
import { insurers, licensingNotices } from '@/db/schema/insurers';
import * as f from '@/domain/fields';
import { licensingActions } from '@/domain/licensing';
import { listFields } from '@/domain/listing';
import { publicColumns } from '../history/register-columns';
import { matchesWords, pageOf, when } from '../listing';
import { defineUseCase } from '../use-case';

const { receivedOn, dueOn } = licensingNotices;

export const noticeFilters = z.object({
  q: listFields.q,
  action: f.choice('action', licensingActions).orEmpty(),
  term: f.choice('term', ['on-time', 'late']).orEmpty(),
});

/** What KFN has reported, each change with its term under art. 16(2). */
export const listNotices = defineUseCase({
  event: 'list-notices',
  permission: 'read-registers',
  impersonal: true,
  input: noticeFilters.extend({ page: listFields.page }),
  run({ tx }, { q, action, term, page }) {
    const { sent, ...columns } = publicColumns(licensingNotices);
    const conditions = and(
      matchesWords(q, insurers.name, insurers.identificationCode, licensingNotices.decisionNumber),
      when(action, (name) => eq(licensingNotices.action, name)),
      when(term, (name) => (name === 'late' ? gt(receivedOn, dueOn) : lte(receivedOn, dueOn))),
    );
    return pageOf(
      tx,
      () =>
        tx
          .select({ ...columns, insurerName: insurers.name })
          .from(licensingNotices)
          .innerJoin(insurers, eq(insurers.id, licensingNotices.insurerId))
          .where(conditions),
      { sortBy: licensingNotices.decidedOn, id: licensingNotices.id, order: 'desc', page },
    );
  },
});
