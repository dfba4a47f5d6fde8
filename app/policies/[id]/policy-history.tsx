import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Timeline } from '@/components/timeline';
import { useWording } from '@/components/wording';
import * as f from '@/domain/fields';
import type { TimelineEntry } from '@/domain/history';
import { dataSources, premiumTypes, recordTypes, withdrawals } from '@/domain/policies';
import { vehicleFields } from '@/domain/policy-requests';

const all = (field: f.Field, ...names: string[]): f.Fields =>
  Object.fromEntries(names.map((name) => [name, field]));

const shown: f.Fields = {
  recordType: f.choice('recordType', recordTypes),
  ...all(f.instant(), 'startsAt', 'endsAt', 'terminatedAt', 'annulledAt', 'amendedAt', 'since', 'until'),
  ...all(
    f.text(),
    'instalments',
    'insuredVehicles',
    'insuredSeats',
    'name',
    'identifier',
    'address',
    'coefficient',
    'currency',
    'period',
  ),
  homeCountry: f.country,
  premiumType: f.choice('premiumType', premiumTypes),
  ...vehicleFields,
  source: f.choice('dataSource', dataSources),
  ...all(f.amount(), 'premium', 'secondPremium', 'thirdPremium', 'accidentPremium', 'amount'),
  ...all(f.day, 'date', 'validUntil', 'validFrom', 'validTo'),
  withdrawal: f.choice('withdrawal', withdrawals),
  isRemoved: f.flag,
};

function oneLine(value: unknown): unknown {
  const { line, settlementName } = Object(value) as { line?: string; settlementName?: string };
  return value && [line, settlementName].filter(Boolean).join(', ');
}

export function PolicyHistory({ entries }: { entries: TimelineEntry[] }): ReactNode {
  const t = useTranslations('policies');
  const { code } = useWording();
  const partOf = ({ table, values }: TimelineEntry): string => {
    if (table === 'policy_parties') return `: ${code('policyParty', String(values.role))}`;
    const parts: Record<string, string> = {
      policies: t('policy'),
      policy_objects: t('vehicle'),
      premium_corrections: t('premiumCorrection'),
      stickers: `${t('sticker')} ${String(values.number)}`,
      green_cards: `${t('greenCard')} ${String(values.number)}`,
    };
    return `: ${parts[table]}`;
  };
  const readable = entries.map((entry) => ({
    ...entry,
    fields: entry.fields
      .filter(({ field, after }) => (field !== 'isRemoved' || after || entry.version > 1) && field in shown)
      .map((change) =>
        change.field === 'address'
          ? { ...change, before: oneLine(change.before), after: oneLine(change.after) }
          : change,
      ),
  }));
  return (
    <Timeline entries={readable.filter(({ fields }) => fields.length > 0)} fields={shown} partOf={partOf} />
  );
}
