import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DamagedObject } from '@/app/claims/claim-columns';
import { FormDialog } from '@/components/form/form-dialog';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { Code } from '@/components/value';
import { useWording } from '@/components/wording';
import { type Side, sides, withdrawalForm } from '@/domain/accidents';
import { formatDay } from '@/domain/time';
import type { AccidentView } from '@/services/accidents/read-accident';
import { withdrawProtocolAction } from '../actions';
import { EventPlace } from '../parts';

type Protocol = AccidentView['protocols'][number];

function Buttons({ id, withdrawn }: Protocol): ReactNode {
  const t = useTranslations('accidents');
  return (
    <Box sx={{ display: 'flex', gap: 1 }}>
      {!withdrawn && (
        <FormDialog
          label={t('withdraw')}
          help={t('withdrawHelp')}
          button={{ color: 'error', size: 'small' }}
          schema={withdrawalForm}
          submit={({ reason }) => withdrawProtocolAction({ id, reason })}
        />
      )}
      <Button variant="outlined" size="small" href={`/accidents/${id}/edit`}>
        {t('correct')}
      </Button>
    </Box>
  );
}

/** One protocol, as it was reported. */
export function ProtocolPanel({
  protocol,
  withPersons,
}: {
  protocol: Protocol;
  withPersons: boolean;
}): ReactNode {
  const t = useTranslations('accidents');
  const wording = useWording();
  const { kind, number, date, origin, insurerName, place, eventCountry } = protocol;
  const title = t('protocolName', { kind, number });
  const person = (role: 'Owner' | 'Driver'): TableColumn<Side> => ({
    field: role,
    label: t(role === 'Owner' ? 'owner' : 'driver'),
    cell(side) {
      const [name, idType] = [protocol[`${side}${role}Name`], protocol[`${side}${role}IdType`]];
      return idType ? `${name}, ${wording.code('idType', idType)} ${protocol[`${side}${role}Id`]}` : name;
    },
  });

  return (
    <Panel
      flush
      title={date ? t('protocolOf', { name: title, day: formatDay(date) }) : title}
      actions={protocol.isEditable && <Buttons {...protocol} />}
      help={
        <>
          <Code list="protocolKind" code={kind} /> ·{' '}
          {insurerName ?? <Code list="protocolOrigin" code={origin} />} ·{' '}
          <EventPlace place={place} eventCountry={eventCountry ?? 'BG'} />
        </>
      }
    >
      <DataTable<Side>
        label={title}
        rows={sides}
        empty={null}
        columns={[
          {
            field: 'plate',
            label: t('participant'),
            cell: (side) => (
              <>
                {t(side)}: <DamagedObject value={protocol[`${side}Plate`]} />{' '}
                {protocol.atFault === side.toUpperCase() && <Tag tone="warning">{t('atFault')}</Tag>}
              </>
            ),
          },
          { field: 'vin', cell: (side) => protocol[`${side}Vin`] },
          { field: 'insurerCode', cell: (side) => protocol[`${side}InsurerCode`] },
          { field: 'policyNumber', cell: (side) => protocol[`${side}PolicyNumber`] },
          ...(withPersons && origin !== 'K' ? [person('Owner'), person('Driver')] : []),
        ]}
      />
    </Panel>
  );
}
