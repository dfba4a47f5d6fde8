import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DownloadButton } from '@/components/download-button';
import { DataTable } from '@/components/list/data-table';
import { Pager } from '@/components/list/pager';
import { hrefWith, type Query } from '@/components/list/query';
import { Panel } from '@/components/panel';
import { Tabs } from '@/components/tabs';
import { Changes } from '@/components/timeline';
import { Code, Status, Value } from '@/components/value';
import { day, type Fields, text } from '@/domain/fields';
import type { FieldChange } from '@/domain/history';
import { type ImportCounts, rowOutcomes } from '@/domain/imports';
import { formatMonth } from '@/domain/months';
import { camelCase } from '@/domain/record';
import { kindNamed } from '@/services/imports/kinds';
import { previewFilters, type UploadView } from '@/services/imports/read-uploads';
import { recordPageOf } from '../kind-groups';
import { outcomeTones, UploadCounts } from '../upload-parts';
import { Problems } from './problems';

type Row = UploadView['rows']['items'][number];

/** A changed record shows only what differs. A new one shows all that it brings, against what that replaces. */
function changesIn({ outcome, before, after }: Row, names: string[]): FieldChange[] {
  if (!['added', 'changed', 'refused'].includes(outcome)) return [];
  return names
    .map((field) => ({ field, before: before?.[field], after: after[field] ?? null }))
    .filter((change) =>
      change.before === undefined
        ? outcome !== 'changed' && change.after !== null
        : change.before !== change.after,
    )
    .map((change) =>
      change.field === 'month'
        ? { ...change, before: asMonth(change.before), after: asMonth(change.after) }
        : change,
    );
}

function asMonth<Stored>(value: Stored): Stored | string {
  return typeof value === 'string' ? formatMonth(value) : value;
}

/** The fields that tell a person which record a row is about, the most telling first. */
function namingFields(key: string[]): string[] {
  const fields = key.map((column) => (column.startsWith('vehicle_') ? 'vin' : camelCase(column)));
  const isInsurer = (field: string): number => Number(field === 'insurerCode');
  return [...new Set(['insurerName', 'name', ...fields])].sort((a, b) => isInsurer(a) - isInsurer(b));
}

/** A new record brings a dozen values, which would make a row as tall as the screen. */
const runIn = { '& > ul': { display: 'flex', flexWrap: 'wrap', columnGap: 2 } };

export function Plan({
  upload,
  counts,
  query,
}: {
  upload: UploadView;
  counts: ImportCounts;
  query: Query;
}): ReactNode {
  const t = useTranslations();
  const kind = kindNamed(upload.kind);
  const fields: Fields = {
    validFrom: day,
    validTo: day,
    insurerName: text(),
    ...kind.schema.shape,
    dueOn: day,
  };
  const naming = namingFields(kind.key);
  const others = [...new Set([...Object.keys(kind.schema.shape), ...Object.keys(fields)])];

  const refusedFiles = (['xlsx', 'csv'] as const).map((format) => (
    <DownloadButton key={format} href={`/uploads/${upload.id}/refused?format=${format}`}>
      {t('uploads.refusedFile', { format: t(`codes.tableFormat.${format}`) })}
    </DownloadButton>
  ));
  const actions = counts.refused > 0 && <div>{refusedFiles}</div>;
  if (!upload.planDigest) {
    return (
      <Panel title={t('uploads.plan')} help={t('uploads.byCommand')} actions={actions}>
        <UploadCounts counts={counts} />
      </Panel>
    );
  }

  const filters = previewFilters
    .filter((filter) => counts[filter] > 0)
    .map((filter) => ({
      href: hrefWith(query, { show: filter }),
      label: (
        <span>
          <Code list="rowOutcome" code={filter} />: {counts[filter]}
        </span>
      ),
      isCurrent: query.show === filter,
    }));
  const shown = previewFilters.filter((filter) => filter === query.show);
  const total = (shown.length > 0 ? shown : rowOutcomes).reduce((sum, filter) => sum + counts[filter], 0);
  return (
    <Panel title={t('uploads.plan')} actions={actions} flush>
      <Box sx={{ px: 2, pb: 1.5 }}>
        <Tabs
          label={t('uploads.outcome')}
          tabs={[{ href: '?', label: t('uploads.all'), isCurrent: !query.show }, ...filters]}
        />
      </Box>
      <DataTable
        label={t('uploads.plan')}
        rows={upload.rows.items}
        empty={t('uploads.noRows')}
        columns={[
          { field: 'row', label: t('uploads.row'), cell: ({ row }) => (row > 0 ? row : null) },
          {
            field: 'outcome',
            label: t('uploads.outcome'),
            cell: ({ outcome }) => <Status list="rowOutcome" code={outcome} tones={outcomeTones} />,
          },
          {
            field: 'record',
            label: t('uploads.record'),
            cell: ({ after, recordId }) => {
              const [first, ...rest] = naming
                .filter(
                  (field) =>
                    after[field] !== undefined && !(field === 'name' && after.name === after.insurerName),
                )
                .map((field) => <Value key={field} field={fields[field]} value={after[field]} />);
              const href = recordPageOf(kind.name, recordId);
              return (
                <>
                  <Box sx={{ fontWeight: 700, minWidth: '11rem' }}>
                    {href ? <Link href={href}>{first}</Link> : first}
                  </Box>
                  {rest.flatMap((value, index) => (index > 0 ? [' · ', value] : [value]))}
                </>
              );
            },
          },
          {
            field: 'changes',
            label: t('uploads.changes'),
            cell: (row) => (
              <>
                <Problems problems={row.problems} />
                <Box sx={row.outcome === 'changed' ? undefined : runIn}>
                  <Changes
                    fields={fields}
                    changes={changesIn(row, others).filter(
                      ({ field, before }) => before !== undefined || !naming.includes(field),
                    )}
                  />
                </Box>
              </>
            ),
          },
        ]}
      />
      <Pager
        page={{ ...upload.rows, total, totalIsExact: true }}
        goTo={(turn) => ({ href: hrefWith(query, turn) })}
      />
    </Panel>
  );
}
