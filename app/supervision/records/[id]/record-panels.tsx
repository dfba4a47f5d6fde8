import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Fact, Facts as FactList } from '@/components/facts';
import { DataTable } from '@/components/list/data-table';
import { hrefWith, type Query } from '@/components/list/query';
import { Columns, Panel } from '@/components/panel';
import { When } from '@/components/value';
import { type Option, useWording } from '@/components/wording';
import type { Level } from '@/domain/itemised/attributes';
import { type Facts, identifierOn, identifiersOf } from '@/domain/itemised/facts';
import { datedValues, totalsOn, valuesOn } from '@/domain/market/records';
import { type Day, formatDay } from '@/domain/time';
import type { ShownRecord } from '@/services/market/show-record';
import { insurerName, useRecordColumns } from '../record-columns';
import { LineLabel, LineValue, Muted } from './line-value';

type Props = ShownRecord & { facts: Facts; insurers: Option[]; query: Query };

export function RecordPanels({ facts, level, start, on, linked, insurers, query }: Props): ReactNode {
  const t = useTranslations('reportedRecords');
  const columns = useRecordColumns(insurers, hrefWith(query, {})).filter(
    ({ field }) => field !== 'recordLevel',
  );
  const isContract = level === 'contract';
  const inForce = t('inForce', { day: formatDay(on) });
  const linkedTitle = t(isContract ? 'claims' : 'contract');
  return (
    <>
      <Columns>
        <Panel title={inForce}>
          <InForce facts={facts} level={level} start={start} on={on} />
        </Panel>
        {isContract && <DatedValues facts={facts} level={level} title={t('dated')} />}
      </Columns>
      <Columns>
        <Panel title={t('holders')} flush>
          <DataTable
            label={t('holders')}
            rows={identifiersOf(facts)}
            empty={null}
            columns={[
              { field: 'from', cell: ({ day }) => <When value={day} /> },
              { field: 'insurerId', cell: ({ holder }) => insurerName(insurers, holder) },
              { field: 'identifier', cell: ({ value }) => value },
            ]}
          />
        </Panel>
        <Panel title={linkedTitle} flush>
          <DataTable
            label={linkedTitle}
            rows={linked}
            columns={columns}
            empty={t(isContract ? 'noClaims' : 'contractOfAnother')}
          />
        </Panel>
      </Columns>
      {facts.subClaims?.map((subClaim, index) => {
        const name = t('subClaim', { identifier: identifierOn(subClaim, on)?.value ?? '' });
        return (
          <Columns key={index}>
            <Panel title={name} help={inForce}>
              <InForce facts={subClaim} level="subClaim" start={start} on={on} />
            </Panel>
            <DatedValues facts={subClaim} level="subClaim" title={name} help={t('dated')} />
          </Columns>
        );
      })}
    </>
  );
}

interface Part {
  facts: Facts;
  level: Level;
}

function InForce({ facts, level, start, on }: Part & { start: Day; on: Day }): ReactNode {
  const t = useTranslations('reportedRecords');
  const wording = useWording();
  if (on < start) return t('notBegun', { day: formatDay(start) });
  const lines = [
    ...valuesOn(facts, level, start, on).map((line) => ({
      line,
      note: line.day && line.day > start && t('since', { day: formatDay(line.day) }),
    })),
    ...totalsOn(facts, level, on).map((line) => ({ line, note: t('inAll') })),
  ];
  return (
    <FactList>
      {lines.map(({ line, note }, index) => (
        <Fact key={index} label={wording.code(`${level}Attribute`, line.attribute)}>
          <LineValue line={line} /> {note && <Muted>· {note}</Muted>}
        </Fact>
      ))}
    </FactList>
  );
}

function DatedValues({ facts, level, title, help }: Part & { title: string; help?: string }): ReactNode {
  const t = useTranslations('reportedRecords');
  return (
    <Panel title={title} help={help} flush>
      <DataTable
        label={title}
        rows={datedValues(facts, level)}
        empty={null}
        columns={[
          { field: 'attribute', label: t('attribute'), cell: (line) => <LineLabel line={line} /> },
          { field: 'day', cell: ({ day = null }) => <When value={day} /> },
          { field: 'value', label: t('value'), cell: (line) => <LineValue line={line} /> },
        ]}
      />
    </Panel>
  );
}
