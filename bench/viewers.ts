import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { encode } from 'next-auth/jwt';
import { hashToken, newToken } from '@/services/accounts/tokens';
import { withSql } from './loading';
import { runCommand, type Site } from './measure';
import { raiseKeyLimit } from './traffic';

const STAFF = ['registrar', 'kfn', 'auditor', 'insurer'] as const;

export type Viewer = (typeof STAFF)[number] | 'public' | 'insurer’s key' | 'KFN’s key';

type Headers = Record<string, string>;

/** The generated insurer with the most policies. */
export const LARGEST_INSURER = '61';

const roleOptions = (role: string): string[] => [
  '--role',
  role,
  ...(role === 'insurer' ? ['--insurer', LARGEST_INSURER] : []),
];

/** A session as a sign-in leaves it. The server checks it on every request, as ever. */
async function signIn(site: Site, role: string): Promise<Headers> {
  const [email, token] = [`${randomUUID()}@bench.example`, newToken()];
  await runCommand(site, ['user', 'add', email, ...roleOptions(role)]);
  await withSql(
    site,
    (sql) => sql`
      insert into sessions (token_hash, user_id, started_at, last_used_at)
      select ${hashToken(token)}, id, now(), now() from users where email = ${email}`,
  );
  const key = await readFile(path.join(site.folder, 'keys', 'session.key'), 'utf8');
  const secret = Buffer.from(key, 'hex').toString('base64');
  return { cookie: `next-auth.session-token=${await encode({ token: { sub: token }, secret })}` };
}

async function addKey(site: Site, role: string): Promise<Headers> {
  const { output } = await runCommand(site, ['client', 'add', `Lists ${randomUUID()}`, ...roleOptions(role)]);
  return { authorization: `Bearer ${output.split('\n').at(-1)}`, 'x-purpose': 'Benchmark' };
}

/** The headers that make a request each viewer's. The site must have been served, so that it has its keys. */
export async function admitViewers(site: Site): Promise<Record<Viewer, Headers>> {
  await raiseKeyLimit(site);
  const staff = await Promise.all(STAFF.map(async (role) => [role, await signIn(site, role)] as const));
  return {
    ...(Object.fromEntries(staff) as Record<(typeof STAFF)[number], Headers>),
    public: {},
    'insurer’s key': await addKey(site, 'insurer'),
    'KFN’s key': await addKey(site, 'kfn'),
  };
}
