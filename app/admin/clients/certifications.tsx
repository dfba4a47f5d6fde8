import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { read } from '@/app/_lib/page';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Timeline } from '@/components/timeline';
import { Value } from '@/components/value';
import { certificationForm } from '@/domain/clients';
import { day } from '@/domain/fields';
import type { InsurerChoice } from '@/domain/insurers';
import { listCertifications } from '@/services/clients/certifications';
import { CertificationDialog } from './certification-dialog';

export async function Certifications({ insurers }: { insurers: InsurerChoice[] }): Promise<ReactNode> {
  const t = await getTranslations('certifications');
  const { items, history } = await read(listCertifications);
  return (
    <>
      <Panel title={t('title')} help={t('help')} actions={<CertificationDialog insurers={insurers} />} flush>
        <DataTable
          label={t('title')}
          rows={items}
          empty={t('empty')}
          columns={[
            { field: 'insurerId', cell: ({ insurer }) => insurer },
            { field: 'systemName', cell: ({ systemName }) => systemName },
            { field: 'certifiedOn', cell: ({ certifiedOn }) => <Value field={day} value={certifiedOn} /> },
            { field: 'certificationReference', cell: (row) => row.certificationReference },
            { field: 'withdrawnOn', cell: ({ withdrawnOn }) => <Value field={day} value={withdrawnOn} /> },
            { field: 'operations', cell: (row) => <CertificationDialog insurers={insurers} edited={row} /> },
          ]}
        />
      </Panel>
      <Timeline
        entries={history}
        fields={certificationForm.shape}
        partOf={({ values }) => ` · ${insurers.find(({ id }) => id === values.insurerId)?.name}`}
      />
    </>
  );
}
