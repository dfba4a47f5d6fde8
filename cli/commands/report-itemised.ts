import { quarter as quarterField } from '@/domain/quarters';
import { produceReport } from '@/services/from-registers/produce-report';
import { operator } from '@/services/use-case';
import { defineCommand, UsageError } from '../command';
import { openDatabase } from '../database';
import { writeOut } from '../output';

export const command = defineCommand({
  options: {
    insurer: { help: 'The insurer’s two-digit code', value: 'CODE', required: true },
    quarter: { help: 'The quarter, such as 2026Q1', value: 'QUARTER', required: true },
    kind: { help: 'The kind of report (default: regular)', value: ['regular', 'corrective', 'gap-filling'] },
    call: { help: 'The number of the call that a gap-filling report answers', value: 'NUMBER' },
    'delete-records': { help: 'Let a corrective report delete the filed records that the registers lack' },
  },
  async run({ options: { insurer, quarter, kind, call, 'delete-records': deleteRecords }, json }) {
    if (json) throw new UsageError('This report can only be XML, not JSON.');
    if (!quarterField.safeParse(quarter).success)
      throw new UsageError(`--quarter takes a quarter such as 2026Q1, not "${quarter}".`);
    await openDatabase();
    const { content } = await produceReport(operator('command'), {
      insurerCode: insurer,
      quarter,
      kind,
      call,
      deleteRecords,
    });
    for await (const chunk of content) await writeOut(chunk);
    return undefined;
  },
});
