import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Coefficient } from '@/app/scales/coefficient';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { Panel } from '@/components/panel';
import { Tabs } from '@/components/tabs';
import { Code, When } from '@/components/value';
import type { ObjectAnswer } from '@/domain/policy-answer';
import { vehicleFields } from '@/domain/policy-requests';
import type { PolicyView } from '@/services/policies/read-policy';

export function GroupVehicles({ objects, shown }: { objects: ObjectAnswer[]; shown?: string }): ReactNode {
  const t = useTranslations('policies');
  const title = t('vehicleCount', { count: objects.length });
  return (
    <Panel title={title}>
      <Box sx={{ maxHeight: '10rem', overflowY: 'auto' }}>
        <Tabs
          label={title}
          tabs={objects.map(({ id, plate, vin }) => ({
            href: `?objectId=${id}`,
            label: plate ?? vin,
            isCurrent: id === shown,
          }))}
        />
      </Box>
    </Panel>
  );
}

const FIGURES = [
  'seats',
  'engineCc',
  'powerKw',
  'massF1',
  'massF3',
  'massG',
  'registrationKind',
  'registrationValidTo',
  'firstRegisteredOn',
] as const;

interface Props {
  object: ObjectAnswer;
  labels: PolicyView['labels'];
  vehicleId: string | null;
}

export function Vehicle({ object, labels, vehicleId }: Props): ReactNode {
  const t = useTranslations('policies');
  const description = [
    [labels.make, labels.model].filter(Boolean).join(' '),
    labels.kind,
    labels.colour,
    labels.fuel,
  ]
    .filter(Boolean)
    .join(', ');
  return (
    <Panel
      title={object.type ? <Code list="objectType" code={object.type} /> : t('vehicle')}
      actions={vehicleId && <Link href={`/vehicles/${vehicleId}`}>{t('inRegister')}</Link>}
    >
      <Facts>
        <Fact field="plate">{object.plate}</Fact>
        <Fact field="vin">{object.vin}</Fact>
        {description && <Fact label={t('description')}>{description}</Fact>}
        <FieldFacts
          schema={{ shape: vehicleFields }}
          of={object}
          names={FIGURES.filter((name) => object[name] !== null)}
        />
        {object.source && (
          <Fact field="dataSource">
            <Code list="dataSource" code={object.source} />
          </Fact>
        )}
        {object.coefficient && (
          <Fact label={t('coefficient')}>
            <Coefficient value={object.coefficient} /> {object.class && t('inClass', { name: object.class })}
          </Fact>
        )}
        {object.terminatedAt && (
          <Fact field="terminatedAt">
            <When value={new Date(object.terminatedAt)} />
          </Fact>
        )}
      </Facts>
    </Panel>
  );
}
