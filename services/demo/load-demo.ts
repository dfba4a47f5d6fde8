import { database } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import { daysOff } from '@/db/schema/settings';
import type { Caller, Role } from '@/domain/permissions';
import { found } from '@/domain/refusal';
import { dayOf } from '@/domain/time';
import { now } from '../clock';
import { loadDemoAccess } from './access';
import { loadDemoAccidents } from './accidents';
import { type DemoAccount, loadDemoAccounts } from './accounts';
import { loadDemoAnnualTables } from './annual-tables';
import { loadDemoBonusMalus } from './bonus-malus';
import { loadDemoClaims } from './claims';
import { loadDemoCertificate } from './claims-history';
import { loadDemoInjured } from './injured';
import { loadDemoItemised } from './itemised';
import { loadDemoCalls } from './itemised-calls';
import { loadDemoPolicies } from './policies';
import { loadDemoPoliciesAbroad } from './policies-abroad';
import { loadOpeningRegisters, playUploads } from './registers';
import { loadDemoRetention } from './retention';
import { loadDemoRunOff } from './run-off';
import { loadDemoStickerRanges } from './sticker-ranges';
import { stampDemoJournal } from './time-stamp';
import { loadDemoUninsured } from './uninsured';
import { loadDemoVehicles } from './vehicles';

/** Fills an empty database with invented data. A later start keeps whatever its users have done since. */
export async function loadDemo(): Promise<Omit<DemoAccount, 'actor'>[]> {
  const today = dayOf(now());
  if ((await database().$count(insurers)) === 0) await loadOpeningRegisters(today);
  await loadDemoStickerRanges(today);
  const accounts = await loadDemoAccounts();
  const as = (role: Role, index = 0): Caller => ({
    actor: found(accounts.filter((account) => account.role === role)[index]).actor,
    door: 'screen',
    address: '192.0.2.10',
  });

  if ((await database().$count(daysOff)) === 0) {
    await playUploads(
      {
        admin: as('admin'),
        registrar: as('registrar'),
        kfn: as('kfn'),
        transport: as('transport'),
        insurer: as('insurer'),
      },
      today,
    );
  }
  await loadDemoAccess(as('admin'), today);
  await loadDemoPoliciesAbroad(as('insurer'), today);
  await loadDemoBonusMalus(as('registrar', 1), as('registrar'));
  await loadDemoVehicles(today);
  await loadDemoPolicies(today);
  await loadDemoAccidents(today);
  await loadDemoClaims(as('registrar'), today);
  await loadDemoCertificate();
  await loadDemoRunOff(today);
  await loadDemoAnnualTables(today);
  await loadDemoInjured(as('registrar'), today);
  await loadDemoUninsured(as('registrar'), as('mvr'), today);
  await loadDemoRetention(as('registrar'), today);
  await loadDemoItemised(as('kfn'), today);
  await loadDemoCalls(as('kfn'), as('insurer'), today);
  await stampDemoJournal();
  return accounts.map(({ actor, ...account }) => account);
}
