import { eq } from 'drizzle-orm';
import { type Database, only, transaction } from '@/db/connection';
import { credentials, users } from '@/db/schema/accounts';
import { type Actor, type Role, roles } from '@/domain/permissions';
import { insurerIdOf } from '../accounts/insurer-id';
import { hashPassword } from '../accounts/passwords';
import { actorOf } from '../accounts/sessions';
import { now } from '../clock';
import { beginChange } from '../history/begin-change';
import { operator } from '../use-case';

export interface DemoAccount {
  role: Role;
  email: string;
  password: string;
  actor: Actor;
}

export const DEMO_PASSWORD = 'invented-data-only';

const DEMO_INSURER = '91';

/** The second registrar approves what the first one submits. */
export const demoLogins = roles.flatMap((role) =>
  (role === 'registrar' ? [role, 'registrar2'] : [role]).map((name) => ({
    role,
    email: `${name}@demo.example`,
  })),
);

/** By the part of the address before the @. */
const names: Record<string, string> = {
  registrar: 'Мария Примерова',
  registrar2: 'Георги Образцов',
  auditor: 'Елена Условна',
  admin: 'Николай Макетов',
  kfn: 'Десислава Пробна',
  mvr: 'Стоян Измислев',
  transport: 'Петър Мострев',
  bureau: 'Ралица Шаблонова',
  insurer: 'Иван Моделов',
};

async function ensureUser(tx: Database, role: Role, email: string): Promise<typeof users.$inferSelect> {
  const [existing] = await tx.select().from(users).where(eq(users.email, email));
  if (existing) return existing;
  await beginChange({ ...operator('command'), tx, event: 'invite-user', now: now() });
  const insurerId = await insurerIdOf(tx, role === 'insurer' ? DEMO_INSURER : null);
  const fullName = names[email.slice(0, email.indexOf('@'))];
  const user = only(await tx.insert(users).values({ email, fullName, role, insurerId }).returning());
  const passwordHash = await hashPassword(DEMO_PASSWORD);
  await tx.insert(credentials).values({ userId: user.id, passwordHash, recoveryHashes: [] });
  return user;
}

/** Adds the accounts that are missing. They have no second factor, which only a demo database accepts. */
export function loadDemoAccounts(): Promise<DemoAccount[]> {
  return transaction(async (tx) => {
    const accounts: DemoAccount[] = [];
    for (const { role, email } of demoLogins) {
      accounts.push({
        role,
        email,
        password: DEMO_PASSWORD,
        actor: actorOf(await ensureUser(tx, role, email)),
      });
    }
    return accounts;
  });
}
