import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { formatTime } from '@/domain/time';
import { searchVehicles } from '@/services/vehicles/search-vehicles';
import { viewerMay } from '../_lib/caller';
import { read, titled } from '../_lib/page';
import { VehicleSearch } from './vehicle-search';

export const generateMetadata = titled((messages) => messages.vehicles.title);

export default async function VehiclesPage(): Promise<ReactNode> {
  const t = await getTranslations();
  const { feed, ...first } = await read(searchVehicles, { locale: await getLocale() });
  return (
    <>
      <PageHeader title={t('vehicles.title')} intro={t('vehicles.intro')}>
        {(await viewerMay('upload-vehicles')) && (
          <Button variant="outlined" href="/uploads/new?kind=vehicles">
            {t('record.import')}
          </Button>
        )}
      </PageHeader>
      <Alert role="status" severity={feed && !feed.isStale ? 'info' : 'warning'}>
        {feed ? t('vehicles.feed', { at: formatTime(feed.at), refused: feed.refused }) : t('vehicles.noFeed')}{' '}
        {feed?.isStale && t('vehicles.stale')}
      </Alert>
      <VehicleSearch first={first} />
    </>
  );
}
