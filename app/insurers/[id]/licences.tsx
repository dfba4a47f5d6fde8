import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { Code, Country, When } from '@/components/value';
import type { Licence } from '@/domain/insurers';
import { formatDay } from '@/domain/time';
import { Contact } from '../../_registers/contact';

type Row = Licence & { id: string; inForce: boolean };

interface Props {
  licences: Row[];
  editPath?: string;
  children: ReactNode;
}

/** Licences for Bulgaria, then branches and services in other member states. */
export function Licences({ licences, editPath, children }: Props): ReactNode {
  const t = useTranslations('insurers');
  const abroad = licences.filter(({ hostCountry }) => hostCountry !== 'BG');
  const line: TableColumn<Row> = {
    field: 'line',
    cell: (row) => {
      const name = <Code list="line" code={row.line} />;
      return editPath ? <Link href={`${editPath}/${row.id}`}>{name}</Link> : name;
    },
  };
  const status: TableColumn<Row> = {
    field: 'status',
    cell: ({ inForce }) => (
      <Tag tone={inForce ? 'good' : 'neutral'}>{t(inForce ? 'inForce' : 'notInForce')}</Tag>
    ),
  };
  const period: TableColumn<Row> = {
    field: 'period',
    label: t('period'),
    cell: ({ validFrom, validTo }) =>
      validTo ? (
        <>
          <When value={validFrom} /> – <When value={validTo} />
        </>
      ) : (
        t('since', { day: formatDay(validFrom) })
      ),
  };

  return (
    <>
      <Panel title={t('licences')} actions={children} flush>
        <DataTable
          label={t('licences')}
          rows={licences.filter(({ hostCountry }) => hostCountry === 'BG')}
          empty={t('noLicences')}
          columns={[
            line,
            status,
            period,
            { field: 'decisionNumber', cell: ({ decisionNumber }) => decisionNumber },
          ]}
        />
      </Panel>
      {abroad.length > 0 && (
        <Panel title={t('abroad')} flush>
          <DataTable
            label={t('abroad')}
            rows={abroad}
            empty={null}
            columns={[
              line,
              {
                field: 'country',
                cell: ({ hostCountry, hostRegime }) => (
                  <>
                    <Country code={hostCountry} />
                    <div>
                      <Code list="regime" code={hostRegime} />
                    </div>
                  </>
                ),
              },
              status,
              period,
              {
                field: 'address',
                cell: ({ hostName, hostAddress }) =>
                  [hostName, hostAddress].filter(Boolean).join(', ') || null,
              },
              {
                field: 'contact',
                cell: (row) => <Contact phone={row.hostPhone} fax={row.hostFax} email={row.hostEmail} />,
              },
            ]}
          />
        </Panel>
      )}
    </>
  );
}
