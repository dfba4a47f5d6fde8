import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { titled } from '@/app/_lib/page';
import { conventions, openApiDocument } from '@/app/_openapi/document';
import { DataTable } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { API_ROOT } from '@/domain/api';
import { ErrorCodes } from './error-codes';
import { Address, OperationPanel, type PlacedOperation, Roles } from './operation-panel';

export const generateMetadata = titled((messages) => messages.apiReference.title);

function answerOf({ responses }: PlacedOperation): string {
  return JSON.stringify(Object.values(responses));
}

export default function ApiReferencePage(): ReactNode {
  const t = useTranslations('apiReference');
  const locale = useLocale();
  const operations = Object.entries(openApiDocument(locale).paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, method, path })),
  );
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        <Button component="a" href="#error-codes">
          {t('errorCodes')}
        </Button>
        <Button variant="outlined" component="a" href={`${API_ROOT}/openapi.json`}>
          {t('document')}
        </Button>
      </PageHeader>
      <Panel title={t('general')}>
        <Columns>
          {conventions(locale).map(({ title, text }) => (
            <Box key={title}>
              <Typography variant="h3">{title}</Typography>
              <Typography>{text}</Typography>
            </Box>
          ))}
        </Columns>
      </Panel>
      <Panel title={t('operations')} flush>
        <DataTable
          label={t('operations')}
          rows={operations}
          empty={null}
          columns={[
            {
              field: 'path',
              label: t('request'),
              cell: (operation) => (
                <Box sx={{ minWidth: { xs: '11rem', md: '26rem' } }}>
                  <Address {...operation} />
                </Box>
              ),
            },
            {
              field: 'summary',
              label: t('meaning'),
              cell: ({ operationId, summary }) => (
                <Link component="a" lang="en" href={`#${operationId}`}>
                  {summary}
                </Link>
              ),
            },
            { field: 'roles', label: t('roles'), cell: (operation) => <Roles {...operation} /> },
          ]}
        />
      </Panel>
      {operations.map((operation, index) => (
        <OperationPanel
          key={operation.operationId}
          operation={operation}
          answersLike={operations
            .slice(0, index)
            .find((earlier) => answerOf(earlier) === answerOf(operation))}
        />
      ))}
      <Box id="error-codes" sx={{ minWidth: 0 }}>
        <ErrorCodes />
      </Box>
    </>
  );
}
