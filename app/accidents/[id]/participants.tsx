import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DamagedObject } from '@/app/claims/claim-columns';
import { policyHref } from '@/app/policies/policy-href';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { Blank, When } from '@/components/value';
import type { Accident } from '@/domain/accident-answer';

type Participant = Accident['participants'][number];

function Covers({ covers, needsCover }: Participant): ReactNode {
  const t = useTranslations('accidents');
  if (covers.length === 0) return needsCover ? <Tag tone="bad">{t('uninsured')}</Tag> : <Blank />;
  return covers.map(({ id, policyId, policyNumber, insurerName, startsAt, endsAt, wholeDay }) => (
    <div key={id}>
      <Tag tone={wholeDay ? 'good' : 'warning'}>{t(wholeDay ? 'insured' : 'partOfDay')}</Tag>{' '}
      <Link href={policyHref(policyId, id)}>{policyNumber}</Link>
      <div>
        {insurerName}, <When value={startsAt} /> – <When value={endsAt} />
      </div>
    </div>
  ));
}

export function Participants({ participants }: Pick<Accident, 'participants'>): ReactNode {
  const t = useTranslations('accidents');
  return (
    <Panel title={t('participants')} help={t('participantsHelp')} flush>
      <DataTable
        label={t('participants')}
        rows={participants}
        empty={null}
        columns={[
          {
            field: 'plate',
            label: t('participant'),
            cell: ({ plate, vehicleId, atFault }) => (
              <>
                {vehicleId ? (
                  <Link href={`/vehicles/${vehicleId}`}>
                    <DamagedObject value={plate} />
                  </Link>
                ) : (
                  <DamagedObject value={plate} />
                )}{' '}
                {atFault && <Tag tone="warning">{t('atFault')}</Tag>}
              </>
            ),
          },
          {
            field: 'vin',
            cell: ({ vin, vehicleId, needsCover }) => (
              <>
                {vin} {needsCover && !vehicleId ? <Tag>{t('notInRegister')}</Tag> : !vin && <Blank />}
              </>
            ),
          },
          { field: 'cover', label: t('coverThatDay'), cell: (participant) => <Covers {...participant} /> },
        ]}
      />
    </Panel>
  );
}
