'use client';

import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form } from '@/components/form/form';
import { Inputs } from '@/components/form/inputs';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { When } from '@/components/value';
import { useWording } from '@/components/wording';
import { personReportSchema } from '@/domain/journal';
import type { PersonReport } from '@/services/journal/report-person';
import { reportPersonAction } from '../actions';
import { Aside, Who } from '../entry-parts';
import { EntryTable } from '../entry-table';
import { type Search, useSearchMemory } from '../search-memory';
import { useSearch } from '../use-search';

function Purposes({ purposes, purposeCount }: PersonReport['viewers'][number]): ReactNode {
  const t = useTranslations('journal');
  return (
    <>
      {purposes.map((purpose) => (
        <div key={purpose}>{purpose}</div>
      ))}
      {purposeCount > purposes.length && (
        <Aside>{t('more', { count: purposeCount - purposes.length })}</Aside>
      )}
    </>
  );
}

function Viewers({ person, viewers, onFound }: PersonReport & { onFound(found: Search): void }): ReactNode {
  const t = useTranslations('personReport');
  const title = t('result', { type: useWording().code('idType', person.idType), id: person.id });
  const { find, alert } = useSearch(onFound);
  return (
    <Panel title={title} flush>
      <DataTable
        label={title}
        rows={viewers}
        empty={t('nobody')}
        columns={[
          { field: 'actorName', cell: (viewer) => <Who {...viewer} /> },
          { field: 'done', label: t('done'), align: 'right', cell: ({ done }) => done },
          { field: 'refused', label: t('refused'), align: 'right', cell: ({ refused }) => refused },
          { field: 'first', label: t('first'), cell: ({ firstAt }) => <When value={firstAt} /> },
          { field: 'last', label: t('last'), cell: ({ lastAt }) => <When value={lastAt} /> },
          {
            field: 'purposes',
            label: t('purposes'),
            cell: (viewer) => (viewer.purposeCount > 0 ? <Purposes {...viewer} /> : null),
          },
          {
            field: 'entries',
            label: t('entries'),
            cell: ({ actorName, role, insurerId }) => (
              <Button size="small" onClick={() => find({ ...person, actorName, role, insurerId })}>
                {t('show')}
              </Button>
            ),
          },
        ]}
      />
      {alert}
    </Panel>
  );
}

export function PersonSearch(): ReactNode {
  const t = useTranslations();
  const wording = useWording();
  const [{ report, behind }, remember] = useSearchMemory();
  const show = (found: Search): void => remember({ behind: found });
  const who = ({ filters }: Search): string =>
    filters.actorName || wording.code('role', String(filters.role));
  return (
    <>
      <Panel>
        <Form
          schema={personReportSchema}
          defaults={report?.person ?? { idType: 'egn' }}
          submit={reportPersonAction}
          onDone={(found) => remember({ report: found, behind: undefined })}
          submitLabel={t('list.apply')}
        >
          <Inputs names={['idType', 'id']} />
        </Form>
      </Panel>
      {behind ? (
        <>
          <Button autoFocus onClick={() => remember({ behind: undefined })} sx={{ justifySelf: 'start' }}>
            ← {t('personReport.back')}
          </Button>
          <EntryTable {...behind} title={t('personReport.entriesOf', { who: who(behind) })} onPaged={show} />
        </>
      ) : (
        report && <Viewers {...report} onFound={show} />
      )}
    </>
  );
}
