import { HOUR_MS } from '@/domain/durations';
import type { Caller } from '@/domain/permissions';
import { defaultSettings } from '@/domain/settings';
import { addDays, type Day, startOfDay } from '@/domain/time';
import { inventSigner } from '@/formats/letter/invented-signer';
import { EMAIL_PROTECTION } from '@/formats/letter/x509';
import { atTime } from '../clock';
import { approveUpload, returnUpload } from '../imports/review-upload';
import { runImport } from '../imports/run-import';
import { addDayOff } from '../settings/keep-days-off';
import { saveSettings } from '../settings/keep-settings';
import { addTrust } from '../settings/keep-trust';
import { operator } from '../use-case';
import { loadTable, type Row } from './load-table';
import {
  carrierRow,
  exemptVehicleRows,
  insurerRows,
  licensingRow,
  newCarrier,
  newRepresentative,
  representativeRows,
} from './register-rows';
import { sendTable } from './send-table';

export type Cast = Record<'admin' | 'registrar' | 'kfn' | 'transport' | 'insurer', Caller>;

/** When insurer 97 lost its licence. */
export const WITHDRAWN_DAYS_AGO = 60;

function onDay<T>(day: Day, work: () => Promise<T>): Promise<T> {
  return atTime(new Date(startOfDay(day).getTime() + 10.5 * HOUR_MS), work);
}

/** The registers as they stood when the portal opened, some time ago. */
export async function loadOpeningRegisters(today: Day): Promise<void> {
  await onDay(addDays(today, -400), async () => {
    await saveSettings(operator('command'), {
      ...defaultSettings,
      fundAddress: '1000 София, ул. Примерна 1',
      fundEmail: 'fund@example.org',
    });
    await loadTable('insurers', insurerRows);
    await loadTable('representatives', representativeRows);
    await loadTable(
      'carriers',
      Array.from({ length: 42 }, (_, index) => carrierRow(index, addDays(today, -200))),
    );
    await loadTable('exempt-vehicles', exemptVehicleRows(today));
  });
}

/** A year of uploads: approved in time and late, returned, and some still waiting. KFN signs its own. */
export async function playUploads(
  { admin, registrar, kfn, transport, insurer }: Cast,
  today: Day,
): Promise<void> {
  const ago = (days: number): Day => addDays(today, -days);
  const official = await inventSigner(
    'Десислава Пробна, КФН (измислена)',
    EMAIL_PROTECTION,
    startOfDay(ago(400)),
  );
  await onDay(ago(400), () => addTrust(admin, { content: Buffer.from(official.pem) }));

  async function send(
    days: number,
    sender: Caller,
    kind: string,
    rows: Row[],
    verdict?: 'approve' | { reason: string },
  ): Promise<void> {
    await onDay(ago(days), async () => {
      const seen = await sendTable(sender, kind, ago(days), rows, sender === kfn ? official : undefined);
      if (verdict === 'approve') await approveUpload(registrar, seen).then(() => runImport(seen.id));
      else if (verdict) await returnUpload(registrar, { id: seen.id, values: verdict });
    });
  }
  const report = (
    days: number,
    delay: number,
    code: number,
    change: Row,
    verdict: Parameters<typeof send>[4],
  ): Promise<void> =>
    send(
      days,
      kfn,
      'licensing',
      [licensingRow(code, { decided_on: ago(days + delay), decision_number: `${700 - days}-ОЗ`, ...change })],
      verdict,
    );
  const abroad = (country: string, regime: string, address: string): Row => ({
    ...{
      action: 'notified',
      host_country: country,
      regime,
      host_name: `Sample Claims ${country}`,
      host_address: address,
    },
    ...{
      host_phone: '+00 000 000 000',
      host_fax: '+00 000 000 001',
      host_email: `${country.toLowerCase()}@claims.example`,
    },
  });

  for (const day of ['2025-12-31', '2026-01-02'])
    await addDayOff(registrar, { day, note: 'Въвеждане на еврото' });
  await report(300, 1, 91, abroad('GR', 'branch', 'Odos Deigmatos 5, Athina'), 'approve');
  await report(240, 0, 93, { action: 'granted', line: 'passenger-accident' }, 'approve');
  await report(180, 9, 92, abroad('RO', 'services', 'Strada Model 8, București'), 'approve');
  await report(120, 1, 91, abroad('IT', 'services', 'Via Esempio 2, Roma'), 'approve');
  await report(WITHDRAWN_DAYS_AGO, 0, 97, { action: 'withdrawn' }, 'approve');
  const relocated = { ...carrierRow(23, ago(200)), address: 'ул. „Индустриална“ 7' };
  await send(45, transport, 'carriers', [relocated, newCarrier(42, ago(47))], 'approve');
  await send(20, insurer, 'representatives', [newRepresentative('MT', ago(32))], 'approve');
  await report(
    5,
    0,
    96,
    { action: 'withdrawn' },
    { reason: 'Решението е за „Злополука“ на пътниците, а не за „Гражданска отговорност“.' },
  );
  await report(
    1,
    0,
    96,
    { action: 'withdrawn', line: 'passenger-accident', effective_on: addDays(today, 14) },
    undefined,
  );
  const moved = { ...carrierRow(3, ago(200)), address: 'бул. „Околовръстен“ 12' };
  await send(1, transport, 'carriers', [moved, newCarrier(44, ago(3)), newCarrier(45, ago(2))]);
}
