import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { TableColumn } from '@/components/list/data-table';
import { Tag } from '@/components/tag';
import { Code, When } from '@/components/value';
import type { Option } from '@/components/wording';
import type { RecordSummary } from '@/services/market/record-view';

export function insurerName(insurers: Option[], id: string | null | undefined): string | undefined {
  return insurers.find(({ value }) => value === id)?.label;
}

/** `search` carries the chosen day and time over to the record's page. */
export function useRecordColumns(insurers: Option[], search = ''): TableColumn<RecordSummary>[] {
  const t = useTranslations('reportedRecords');
  return [
    {
      field: 'identifier',
      cell: ({ id, identifier, isDeleted }) => (
        <>
          <Link href={`/supervision/records/${id}${search}`}>{identifier}</Link>{' '}
          {isDeleted && <Tag tone="bad">{t('deleted')}</Tag>}
        </>
      ),
    },
    { field: 'recordLevel', cell: ({ level }) => <Code list="itemisedLevel" code={level} /> },
    { field: 'insurerId', cell: ({ insurerId }) => insurerName(insurers, insurerId) },
    { field: 'start', label: t('start'), cell: ({ start }) => <When value={start} /> },
  ];
}
