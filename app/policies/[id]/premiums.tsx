import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Term } from '@/app/_registers/term';
import { Fact, Facts } from '@/components/facts';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { Columns, Panel } from '@/components/panel';
import { Code, Money, When } from '@/components/value';
import type { Money as Sum } from '@/domain/money';
import type { ObjectAnswer, PolicyAnswer } from '@/domain/policy-answer';
import { PartyAddress } from './parties';

const PERIODS = ['premium', 'secondPremium', 'thirdPremium'] as const;

interface Charged {
  name: (typeof PERIODS)[number] | 'accidentPremium';
  money: Sum;
}

/** The premiums of one vehicle, and that of the passengers. */
export function chargedPremiums(policy: PolicyAnswer, object?: ObjectAnswer): Charged[] {
  const all = [
    ...PERIODS.map((name) => [name, object?.[name]] as const),
    ['accidentPremium', policy.passengerAccident?.premium] as const,
  ];
  return all.flatMap(([name, money]) => (money ? [{ name, money }] : []));
}

/** What was charged, and each correction since, with the passenger cover's own terms beside it. */
export function Premiums({ policy, object }: { policy: PolicyAnswer; object?: ObjectAnswer }): ReactNode {
  const t = useTranslations();
  const accident = policy.passengerAccident;
  const corrections = policy.premiumCorrections.filter(
    ({ objectId }) => objectId === null || objectId === object?.id,
  );
  const rows = [
    ...chargedPremiums(policy, object).map(({ name, money }) => ({
      what: t(`fields.${name}`),
      money,
      correction: undefined,
    })),
    ...corrections.map((correction) => {
      const name = correction.objectId ? (PERIODS[correction.period - 1] ?? 'premium') : 'accidentPremium';
      return {
        what: t('policies.correctionOf', { premium: t(`fields.${name}`) }),
        money: correction,
        correction,
      };
    }),
  ];
  const columns: TableColumn<(typeof rows)[number]>[] = [
    { field: 'kind', cell: ({ what }) => what },
    {
      field: 'amount',
      align: 'right',
      cell: ({ money }) => <Money amount={money.amount} currency={money.currency} />,
    },
    { field: 'date', cell: ({ correction }) => correction && <When value={correction.date} /> },
    {
      field: 'term',
      cell: ({ correction }) =>
        correction && <Term dueOn={correction.dueOn} receivedOn={correction.receivedOn} />,
    },
  ];

  return (
    <Columns>
      <Panel title={t('policies.premiums')} flush>
        <DataTable
          label={t('policies.premiums')}
          rows={rows}
          empty={t('policies.noPremium')}
          columns={corrections.length > 0 ? columns : columns.slice(0, 2)}
        />
      </Panel>
      {accident && (
        <Panel
          title={t('codes.line.passenger-accident')}
          actions={
            accident.carrierId && (
              <Link href={`/carriers/${accident.carrierId}`}>{t('carriers.carrier')}</Link>
            )
          }
        >
          <Facts>
            <Fact field="carrierType">
              <Code list="carrierType" code={accident.carrierType} />
            </Fact>
            <Fact field="carrierAddress">
              {accident.carrierAddress && <PartyAddress address={accident.carrierAddress} />}
            </Fact>
            <Fact field="premiumType">
              <Code list="premiumType" code={accident.premiumType} />
            </Fact>
            <Fact field="insuredVehicles">{accident.vehicles}</Fact>
            <Fact field="insuredSeats">{accident.seats}</Fact>
          </Facts>
        </Panel>
      )}
    </Columns>
  );
}
