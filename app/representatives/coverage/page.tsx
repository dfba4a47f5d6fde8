import Link from '@mui/material/Link';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { countryName, otherMemberStates } from '@/domain/countries';
import { listCoverage } from '@/services/representatives/list-coverage';
import { read, titled } from '../../_lib/page';

export const generateMetadata = titled((messages) => messages.representatives.coverage);

export default async function CoveragePage(): Promise<ReactNode> {
  const [t, locale] = await Promise.all([getTranslations('representatives'), getLocale()]);
  const all = otherMemberStates.length;
  return (
    <>
      <PageHeader
        title={t('coverage')}
        intro={t('coverageIntro')}
        back={{ href: '/representatives', label: t('title') }}
      />
      <Panel flush>
        <DataTable
          label={t('coverage')}
          rows={await read(listCoverage)}
          empty={t('coverageEmpty')}
          columns={[
            {
              field: 'insurerName',
              cell: ({ id, name }) => <Link href={`/representatives?insurerId=${id}`}>{name}</Link>,
            },
            {
              field: 'covered',
              label: t('covered'),
              cell: ({ unrepresentedIn: lacking }) => (
                <>
                  <Tag tone={lacking.length ? 'warning' : 'good'}>
                    {t('coveredOf', { covered: all - lacking.length, all })}
                  </Tag>{' '}
                  {lacking.length > 0 &&
                    t('unrepresented', {
                      countries: lacking
                        .map((code) => countryName(code, locale))
                        .sort()
                        .join(', '),
                    })}
                </>
              ),
            },
          ]}
        />
      </Panel>
    </>
  );
}
