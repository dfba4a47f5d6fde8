import { eq } from 'drizzle-orm';
import { database } from '@/db/connection';
import { claimsHistories } from '@/db/schema/claims-history';
import { visitor } from '@/domain/permissions';
import { found } from '@/domain/refusal';
import { issueCertificate } from '../claims-history/issue-certificate';
import { now } from '../clock';
import { demoLookups } from './bonus-malus';

/** A real code is random. These are printed on the demo's page, and only the first is on a certificate. */
export const demoCertificateCodes = { genuine: 'DEM0-0000-0000-0001', forged: 'DEM0-0000-0000-0002' };

export async function loadDemoCertificate(): Promise<void> {
  const { genuine } = demoCertificateCodes;
  if ((await database().$count(claimsHistories, eq(claimsHistories.code, genuine))) > 0) return;
  const { story, ...proof } = found(demoLookups.find((owner) => owner.story === 'offender'));
  const { id, code, ...facts } = await issueCertificate(
    { actor: visitor, door: 'screen', address: '192.0.2.30' },
    proof,
  );
  // A certificate never changes, so the sample is a copy under the printed code.
  await database().insert(claimsHistories).values({ code: genuine, issuedAt: now(), facts });
}
