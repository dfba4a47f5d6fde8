import { and, eq, gt, isNull, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { claimsHistories } from '@/db/schema/claims-history';
import { publicUrl } from '@/domain/config';
import { HOUR_MS } from '@/domain/durations';
import { recordId } from '@/domain/fields';
import { found } from '@/domain/refusal';
import { fundContact } from '@/domain/settings';
import { config } from '../config';
import { type Download, pdfDownload } from '../files/download';
import { holdsInventedData } from '../installation';
import { readSettings } from '../settings/read-settings';
import { type Context, defineUseCase } from '../use-case';
import { certificateDocument } from './document';

/** A page left open on a shared computer should not give the paper out for ever. */
const DOWNLOAD_WINDOW_MS = HOUR_MS;

const input = z.object({ id: recordId });

async function download({ tx, journal }: Context, id: string, scope: SQL | undefined): Promise<Download> {
  const [stored] = await tx
    .select()
    .from(claimsHistories)
    .where(and(eq(claimsHistories.id, id), scope));
  const { code, facts } = found(stored);
  journal.gave(claimsHistories, [{ id }], ['facts']);
  journal.concerns(facts.policyholder);
  const document = certificateDocument(
    { id, code, ...facts },
    {
      checkUrl: `${publicUrl(config())}/claims-history/check`,
      contact: fundContact(await readSettings(tx)),
      isDemo: await holdsInventedData(),
    },
  );
  return pdfDownload(`claims-history-${facts.period.to}`, { title: document.title, language: 'bg' }, [
    document,
  ]);
}

/** By the id, which is not on the paper: its code opens only the check. */
export const downloadCertificate = defineUseCase({
  event: 'download-claims-history',
  permission: 'public',
  input,
  run(context, { id }) {
    const earliest = new Date(context.now.getTime() - DOWNLOAD_WINDOW_MS);
    return download(
      context,
      id,
      and(isNull(claimsHistories.insurerId), gt(claimsHistories.issuedAt, earliest)),
    );
  },
});

export const fetchCertificate = defineUseCase({
  event: 'fetch-claims-history',
  permission: 'request-claims-history',
  input,
  run: (context, { id }) =>
    download(context, id, eq(claimsHistories.insurerId, found(context.actor.insurerId ?? undefined))),
});
