import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import type { TableColumn } from '@/components/list/data-table';
import { Code, When } from '@/components/value';
import type { listUploads } from '@/services/imports/read-uploads';
import { Sender, UploadCounts, UploadState } from './upload-parts';

type Row = Awaited<ReturnType<typeof listUploads>>['items'][number];

export const uploadColumns: TableColumn<Row>[] = [
  {
    field: 'fileName',
    cell: ({ id, fileName, kind }) => (
      <Box sx={{ minWidth: '14rem' }}>
        <Link href={`/uploads/${id}`} sx={{ overflowWrap: 'anywhere' }}>
          {fileName}
        </Link>
        <Box sx={{ color: 'text.secondary' }}>
          <Code list="importKind" code={kind} />
        </Box>
      </Box>
    ),
  },
  { field: 'sender', cell: ({ sender }) => <Sender sender={sender} /> },
  { field: 'createdAt', cell: ({ createdAt }) => <When value={createdAt} /> },
  { field: 'rows', cell: ({ counts }) => counts && <UploadCounts counts={counts} /> },
  { field: 'state', cell: ({ state }) => <UploadState state={state} /> },
];
