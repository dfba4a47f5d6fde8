import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { searchProtocols } from '@/services/accidents/search-protocols';
import { viewerMay } from '../_lib/caller';
import { read, titled } from '../_lib/page';
import { ProtocolSearch } from './protocol-search';

export const generateMetadata = titled((messages) => messages.accidents.title);

export default async function AccidentsPage(): Promise<ReactNode> {
  const t = await getTranslations();
  const first = await read(searchProtocols);
  const seesAll = await viewerMay('read-registers');
  return (
    <>
      <PageHeader title={t('accidents.title')} intro={t(seesAll ? 'accidents.intro' : 'accidents.introOwn')}>
        {(await viewerMay('report-accidents')) && (
          <>
            <Button variant="outlined" href="/uploads/new?kind=accident-protocols">
              {t('record.import')}
            </Button>
            <Button variant="contained" href="/accidents/new">
              {t('accidents.add')}
            </Button>
          </>
        )}
      </PageHeader>
      <ProtocolSearch first={first} seesAll={seesAll} />
    </>
  );
}
