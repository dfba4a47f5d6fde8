import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { searchDealerPlates } from '@/services/vehicles/search-dealer-plates';
import { viewerMay } from '../_lib/caller';
import { read, titled } from '../_lib/page';
import { DealerPlateSearch } from './dealer-plate-search';

export const generateMetadata = titled((messages) => messages.dealerPlates.title);

export default async function DealerPlatesPage(): Promise<ReactNode> {
  const t = await getTranslations();
  const first = await read(searchDealerPlates);
  return (
    <>
      <PageHeader title={t('dealerPlates.title')} intro={t('dealerPlates.intro')}>
        {(await viewerMay('upload-vehicles')) && (
          <Button variant="outlined" href="/uploads/new?kind=dealer-plates">
            {t('record.import')}
          </Button>
        )}
      </PageHeader>
      <DealerPlateSearch first={first} />
    </>
  );
}
