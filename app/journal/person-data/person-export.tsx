'use client';

import Download from '@mui/icons-material/FileDownloadOutlined';
import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Form } from '@/components/form/form';
import { Input, Inputs } from '@/components/form/inputs';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { useWording } from '@/components/wording';
import { personDataSchema } from '@/domain/retention';
import { dayOf } from '@/domain/time';
import type { PersonData } from '@/services/retention/export-person';
import { exportPersonAction } from '../actions';

/** The file is made in the browser, from the one answer that the journal has recorded. */
function save(data: PersonData): void {
  const href = URL.createObjectURL(new Blob([JSON.stringify(data, null, 2)], { type: 'application/json' }));
  Object.assign(document.createElement('a'), {
    href,
    download: `person-${dayOf(data.exportedAt)}.json`,
  }).click();
  URL.revokeObjectURL(href);
}

function Contents({ data }: { data: PersonData }): ReactNode {
  const t = useTranslations();
  const wording = useWording();
  const title = `${wording.code('idType', data.person.idType)} ${data.person.id}`;
  const download = (
    <Button variant="contained" startIcon={<Download />} onClick={() => save(data)}>
      {t('personData.download')}
    </Button>
  );
  return (
    <Panel title={title} actions={download} flush>
      <DataTable
        label={title}
        rows={Object.entries(data.tables)}
        empty={t('personData.empty')}
        columns={[
          {
            field: 'data',
            label: t('retention.data'),
            cell: ([table]) =>
              wording.code('journalTable', table).replace(/^./, (first) => first.toUpperCase()),
          },
          {
            field: 'records',
            label: t('personData.records'),
            align: 'right',
            cell: ([, found]) => found.length,
          },
          {
            field: 'versions',
            label: t('personData.versions'),
            align: 'right',
            cell: ([, found]) => found.flatMap(({ history }) => history).length || null,
          },
        ]}
      />
    </Panel>
  );
}

export function PersonExport(): ReactNode {
  const t = useTranslations();
  const [data, setData] = useState<PersonData>();
  return (
    <>
      <Panel>
        <Form
          schema={personDataSchema}
          defaults={{ idType: 'egn' }}
          submit={exportPersonAction}
          onDone={setData}
          submitLabel={t('personData.find')}
        >
          <Inputs names={['idType', 'id']}>
            <Input name="applicantName" help={t('personData.applicantHelp')} />
            <Input name="purpose" help={t('offences.purposeHelp')} />
          </Inputs>
        </Form>
      </Panel>
      {data && <Contents data={data} />}
    </>
  );
}
