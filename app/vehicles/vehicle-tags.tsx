import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tag } from '@/components/tag';
import { Status } from '@/components/value';
import type { VehicleStatus } from '@/domain/vehicle-register';

export function VehicleTags({
  status,
  platePassed,
}: {
  status: VehicleStatus;
  platePassed: boolean;
}): ReactNode {
  const t = useTranslations('vehicles');
  return (
    <>
      <Status
        list="vehicleStatus"
        code={status}
        tones={{ registered: 'good', stopped: 'warning', deregistered: 'bad' }}
      />{' '}
      {platePassed && <Tag tone="warning">{t('platePassed')}</Tag>}
    </>
  );
}
