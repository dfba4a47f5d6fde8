import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { imports } from '@/db/schema/imports';
import { endsTooMany, importOptions } from '@/domain/imports';
import { bytesOf, dropBytes } from '../files/store-file';
import { beginChange } from '../history/begin-change';
import { defineUseCase } from '../use-case';
import { compare } from './compare';
import { kindNamed, skipsRefused } from './kinds';
import { incomingFile, keepReceived, receiveFile } from './receive-file';
import { type ImportReport, readReport } from './report';
import { addProblems } from './stage';
import { readFile, startRun } from './start-run';
import { storeProblems } from './stored-plan';
import { lockRegister, writePlan } from './write-plan';

/** An import by command. Nobody looks between the plan and its application, so both are one transaction. */
export const importFile = defineUseCase({
  event: 'import-file',
  permission: 'run-jobs',
  input: z.object({
    kind: z.string(),
    ...incomingFile,
    options: importOptions.prefault({}),
    dryRun: z.boolean().default(false),
  }),
  condition: ({ kind, fileName, options, dryRun }) => ({ kind, fileName, options, dryRun }),
  prepare: ({ actor }, input) => receiveFile(actor, kindNamed(input.kind), input),
  async run(context, { kind, options, dryRun }, received): Promise<ImportReport & { isAccepted: boolean }> {
    const { tx, now, journal } = context;
    const upload = { id: randomUUID(), kind, options, sender: context.actor, submittedAt: now, layout: null };
    const run = await startRun(context, upload);
    const { layout, isReadable } = await readFile(run, bytesOf(received.file));
    if (isReadable && !dryRun) await lockRegister(run);
    const counts = isReadable ? await compare(run) : null;
    if (counts && endsTooMany(counts)) {
      const params = { ended: counts.ended, registered: counts.registered };
      await addProblems(tx, [{ row: 0, column: null, severity: 'warning', code: 'ends-many', params }]);
    }

    const isAccepted = counts !== null && (counts.refused === 0 || skipsRefused(upload));
    if (!isAccepted) journal.refused(isReadable ? 'rows-refused' : 'file-unreadable');
    if (isAccepted && !dryRun) {
      const files = await keepReceived(tx, received);
      await tx
        .insert(imports)
        .values({ ...upload, ...files, state: 'applied', layout, counts, createdAt: now, appliedAt: now });
      await storeProblems(tx, upload.id);
      await beginChange(context, { importId: upload.id });
      await writePlan(run, counts);
      journal.wrote(imports, upload);
    } else {
      for (const file of [received.file, received.letter]) if (file) await dropBytes(tx, file);
    }
    return { ...(await readReport(tx, sql`problems`, counts)), isAccepted };
  },
});
