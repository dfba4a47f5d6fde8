import { database } from '@/db/connection';

export async function isDatabaseUp(): Promise<boolean> {
  return database().$client`select 1`.then(
    () => true,
    () => false,
  );
}
