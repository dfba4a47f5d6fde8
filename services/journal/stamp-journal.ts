import { eq } from 'drizzle-orm';
import { database } from '@/db/connection';
import { journalCheckpoints, journalStamps } from '@/db/schema/journal';
import { Refusal } from '@/domain/refusal';
import { type Authorities, checkStamp } from '@/formats/time-stamp/check-stamp';
import { stampRequest } from '@/formats/time-stamp/request';
import { config } from '../config';
import { stampSubject } from './checkpoint';
import { checkpointFile, readFileEnd } from './checkpoint-file';
import { sealJournal } from './seal-journal';
import { soundStamp } from './stamp-check';
import { filedStamps, fileStamp, trustedAuthorities } from './stamp-files';

/** Many times a token with its certificates. */
const MAX_RESPONSE_BYTES = 256 * 1024;

/** Takes a request and gives the response, both in DER. */
type Service = (request: Buffer) => Promise<Buffer>;

/** RFC 3161, 3.4. */
async function post(address: string, request: Buffer, timeoutMs: number): Promise<Buffer> {
  const url = new URL(address);
  const login = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64');
  const headers = {
    'Content-Type': 'application/timestamp-query',
    ...(url.username && { Authorization: `Basic ${login}` }),
  };
  const response = await fetch(url.origin + url.pathname + url.search, {
    ...{ method: 'POST', headers, body: new Uint8Array(request) },
    ...{ redirect: 'error', signal: AbortSignal.timeout(timeoutMs) },
  });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  let body = Buffer.alloc(0);
  for await (const chunk of response.body as unknown as AsyncIterable<Uint8Array>) {
    body = Buffer.concat([body, chunk]);
    if (body.length > MAX_RESPONSE_BYTES) throw new Error(`more than ${MAX_RESPONSE_BYTES} bytes`);
  }
  return body;
}

function serviceAt(url: string, timeoutMs: number): Service {
  return (request) =>
    post(url, request, timeoutMs).catch((error: Error) => {
      const { code } = Object(error.cause) as { code?: string };
      throw new Refusal('conflict', 'stamp-service-failed', { cause: code ?? error.message });
    });
}

/** Copies to the folder what a killed run left only in the database. */
async function fileStamps(trusted: Authorities): Promise<void> {
  const db = database();
  const filed = await filedStamps();
  for (const { position } of await db.select({ position: journalStamps.position }).from(journalStamps)) {
    if (filed.has(position)) continue;
    const [found] = await db
      .select({ checkpoint: journalCheckpoints, response: journalStamps.response })
      .from(journalStamps)
      .innerJoin(journalCheckpoints, eq(journalCheckpoints.position, journalStamps.position))
      .where(eq(journalStamps.position, position));
    if (found && soundStamp(found.response, found.checkpoint, trusted))
      await fileStamp(position, found.response);
  }
}

/** Stamps the newest checkpoint, which covers every entry before it. It holds no lock and no connection while it waits. */
export async function stampWith(service: Service): Promise<void> {
  const trusted = await trustedAuthorities();
  await fileStamps(trusted);
  const end = await readFileEnd();
  if (!end) throw new Refusal('conflict', 'checkpoint-file-missing', { path: checkpointFile() });
  if (!end.last || (await filedStamps()).has(end.last.position)) return;

  const subject = stampSubject(end.last);
  const response = await service(stampRequest(subject));
  await database()
    .insert(journalStamps)
    .values({ position: end.last.position, ...checkStamp(response, subject, trusted), response })
    .onConflictDoNothing();
  await fileStamps(trusted);
}

/** Code, art. 571(3). Does nothing until a service is set. */
export async function stampJournal(): Promise<void> {
  const { TSA_URL, TSA_TIMEOUT_MS } = config();
  if (!TSA_URL) return;
  await sealJournal();
  await stampWith(serviceAt(TSA_URL, TSA_TIMEOUT_MS));
}
