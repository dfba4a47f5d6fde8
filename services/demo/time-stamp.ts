import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { inventAuthority } from '@/formats/time-stamp/invented-authority';
import { now } from '../clock';
import { config } from '../config';
import { sealJournal } from '../journal/seal-journal';
import { authoritiesFile } from '../journal/stamp-files';
import { stampWith } from '../journal/stamp-journal';

/** One stamp over the invented past, unless a real service is set. */
export async function stampDemoJournal(): Promise<void> {
  const { TSA_URL, TSA_CA_FILE } = config();
  if (TSA_URL || TSA_CA_FILE || existsSync(authoritiesFile())) return;
  await sealJournal();
  const { pem, reply } = await inventAuthority('Демо времеви печати (измислен издател)', now());
  await writeFile(authoritiesFile(), pem);
  await stampWith(reply);
}
