import { readFile } from 'node:fs/promises';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { z } from 'zod';
import type { Config } from '@/domain/config';
import {
  type LinkFailure,
  type MvrService,
  type OffencePage,
  offenceService,
  type Registration,
  vehicleService,
} from '@/domain/mvr';
import { config } from '../config';

const OFFENCES_PER_PAGE = 250;

const TOO_LARGE = 'too large';

export type MvrSettings = Pick<Config, Extract<keyof Config, `MVR_${string}`>>;

/** MVR gave no answer that can be used. `detail` is a status or a code, and so is safe to log. */
export class MvrFailure extends Error {
  constructor(
    readonly failure: LinkFailure,
    readonly detail?: string | number,
  ) {
    super(failure);
  }
}

async function readPem(file: string | undefined): Promise<Buffer | undefined> {
  if (!file) return undefined;
  return readFile(/* turbopackIgnore: true */ file).catch(() => {
    throw new MvrFailure('not-set-up', `cannot read ${file}`);
  });
}

/** Node's own client follows no redirect, so a question goes to the configured host or nowhere. */
async function post(
  url: URL,
  body: object,
  settings: MvrSettings,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const files = [settings.MVR_CA_FILE, settings.MVR_CERT_FILE, settings.MVR_KEY_FILE];
  const [ca, cert, key] = await Promise.all(files.map(readPem));
  const options = { method: 'POST', headers: { 'Content-Type': 'application/json' }, signal, ca, cert, key };
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .request(url, options, resolve)
      .on('error', reject)
      .end(JSON.stringify(body));
  });
}

async function readJson(response: IncomingMessage, maxBytes: number): Promise<unknown> {
  if (response.statusCode !== 200) {
    response.destroy();
    throw new MvrFailure('refused', response.statusCode);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) throw new MvrFailure('nonsense', TOO_LARGE);
    chunks.push(chunk);
  }
  return JSON.parse(Buffer.concat(chunks).toString());
}

function asFailure(error: unknown, signal: AbortSignal): MvrFailure {
  if (error instanceof MvrFailure) return error;
  if (signal.aborted) return new MvrFailure('timed-out');
  if (error instanceof SyntaxError) return new MvrFailure('nonsense', 'not JSON');
  const { code = '' } = error as NodeJS.ErrnoException;
  return new MvrFailure(/CERT|SSL|TLS|SIGNATURE/.test(code) ? 'untrusted' : 'unreachable', code);
}

/** One call, whose time-out covers everything from connecting to the last byte. */
async function callMvr<Question extends z.ZodType, Answer extends z.ZodType>(
  service: MvrService<Question, Answer>,
  question: z.output<Question> & object,
  settings: MvrSettings,
): Promise<z.output<Answer>> {
  if (!settings.MVR_URL) throw new MvrFailure('not-set-up', 'MVR_URL');
  const url = new URL(service.path, settings.MVR_URL.replace(/\/*$/, '/'));
  const signal = AbortSignal.timeout(settings.MVR_TIMEOUT_MS);
  const json = await post(url, question, settings, signal)
    .then((response) => readJson(response, service.maxAnswerBytes))
    .catch((error: unknown) => Promise.reject(asFailure(error, signal)));
  const answer = service.answer.safeParse(json);
  if (!answer.success) throw new MvrFailure('nonsense', answer.error.issues[0]?.path.join('.'));
  return answer.data;
}

/** Null when MVR knows no vehicle with this plate and certificate. */
export async function fetchRegistration(
  question: z.output<typeof vehicleService.question>,
  settings: MvrSettings = config(),
): Promise<Registration | null> {
  const { requestNumber, registration } = await callMvr(vehicleService, question, settings);
  if (requestNumber !== question.requestNumber) throw new MvrFailure('nonsense', 'another request');
  if (registration && registration.vehicle.plate !== question.plate)
    throw new MvrFailure('nonsense', 'another plate');
  return registration;
}

/** MVR may add fields of any size, so a page that is too large is asked for again in halves. */
async function pageThatFits(after: number, limit: number, settings: MvrSettings): Promise<OffencePage> {
  try {
    return await callMvr(offenceService, { after, limit }, settings);
  } catch (error) {
    if (limit === 1 || !(error instanceof MvrFailure) || error.detail !== TOO_LARGE) throw error;
    return pageThatFits(after, Math.ceil(limit / 2), settings);
  }
}

/** A page may begin with items that were given before, but it may not skip any, nor promise more and give none. */
export async function fetchOffencePage(
  after: number,
  settings: MvrSettings = config(),
): Promise<OffencePage> {
  const page = await pageThatFits(after, OFFENCES_PER_PAGE, settings);
  if (page.after > after) throw new MvrFailure('nonsense', 'items skipped');
  if (page.hasMore && page.after + page.items.length <= after)
    throw new MvrFailure('nonsense', 'nothing new');
  return page;
}
