import type { Caller } from '@/domain/permissions';
import { type DemoAccount, loadDemoAccounts } from './accounts';
import { loadDemoBonusMalus } from './bonus-malus';
import { loadTable } from './load-table';

export async function loadDemo(): Promise<Omit<DemoAccount, 'actor'>[]> {
  const eiks = ['175074752', '103873594', '104453698', '121817309'];
  await loadTable(
    'insurers',
    eiks.map((eik, index) => ({
      country: 'BG',
      identification_code: eik,
      name: `Пример ${index}`,
      insurer_code: 91 + index,
      mtpl_from: '2010-01-01',
    })),
  );
  const accounts = await loadDemoAccounts();
  const [author, approver] = accounts
    .filter(({ role }) => role === 'registrar')
    .map(({ actor }): Caller => ({ actor, door: 'screen', address: null }));
  if (author && approver) await loadDemoBonusMalus(author, approver);
  return accounts.map(({ actor, ...account }) => account);
}
