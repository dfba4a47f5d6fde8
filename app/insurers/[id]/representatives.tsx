import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Country } from '@/components/value';
import { useWording } from '@/components/wording';
import { Contact } from '../../_registers/contact';

interface Props {
  insurerId: string;
  serving: (Record<'id' | 'name' | 'country', string> & Record<'phone' | 'fax' | 'email', string | null>)[];
  unrepresentedIn: string[];
}

/** A Bulgarian insurer has thirty, so the page shows the first few and links to the list (art. 14(1)(е)). */
const SHOWN = 5;

export function Representatives({ insurerId, serving, unrepresentedIn }: Props): ReactNode {
  const t = useTranslations();
  const { country } = useWording();
  const fullList = (
    <Button href={`/representatives?insurerId=${insurerId}`}>
      {t('insurers.allRepresentatives', { total: serving.length })}
    </Button>
  );
  return (
    <Panel title={t('insurers.representatives')} actions={fullList} flush>
      {unrepresentedIn.length > 0 && (
        <Alert severity="warning" sx={{ mx: 2, mb: 1.5 }}>
          {t('representatives.unrepresented', { countries: unrepresentedIn.map(country).sort().join(', ') })}
        </Alert>
      )}
      <DataTable
        label={t('insurers.representatives')}
        rows={serving.slice(0, SHOWN)}
        empty={t('insurers.noRepresentatives')}
        columns={[
          { field: 'country', cell: (row) => <Country code={row.country} /> },
          { field: 'name', cell: ({ id, name }) => <Link href={`/representatives/${id}`}>{name}</Link> },
          {
            field: 'contact',
            wideOnly: true,
            cell: ({ phone, fax, email }) => <Contact phone={phone} fax={fax} email={email} />,
          },
        ]}
      />
    </Panel>
  );
}
