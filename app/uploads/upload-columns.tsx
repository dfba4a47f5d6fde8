import Link from '@mui/material/Link';
import type { TableColumn } from '@/components/list/data-table';
import { Code, When } from '@/components/value';
import type { listUploads } from '@/services/imports/read-uploads';
import { Sender, UploadCounts, UploadState } from './upload-parts';

type Row = Awaited<ReturnType<typeof listUploads>>['items'][number];

export const uploadColumns: TableColumn<Row>[] = [
  {
    field: 'fileName',
    cell: ({ id, fileName }) => (
      <Link href={`/uploads/${id}`} sx={{ overflowWrap: 'anywhere' }}>
        {fileName}
      </Link>
    ),
  },
  { field: 'kind', cell: ({ kind }) => <Code list="importKind" code={kind} /> },
  { field: 'sender', cell: ({ sender }) => <Sender sender={sender} /> },
  { field: 'createdAt', cell: ({ createdAt }) => <When value={createdAt} /> },
  { field: 'rows', cell: ({ counts }) => counts && <UploadCounts counts={counts} /> },
  { field: 'state', cell: ({ state }) => <UploadState state={state} /> },
];
