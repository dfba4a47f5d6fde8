import type { Actor } from '@/domain/permissions';

export interface DemoAccount {
  role: string;
  email: string;
  password: string;
  actor: Actor;
}

export async function loadDemoAccounts(): Promise<DemoAccount[]> {
  return [];
}
