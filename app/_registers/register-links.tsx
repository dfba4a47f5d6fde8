import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DownloadButton } from '@/components/download-button';
import { TextBox } from '@/components/form/text-box';
import { hrefWith, type Query } from '@/components/list/query';
import type { Fields } from '@/domain/fields';
import { listFields } from '@/domain/listing';
import type { Permission } from '@/domain/permissions';
import { formatDay, toIsoOrder } from '@/domain/time';
import { viewerMay } from '../_lib/caller';

/** The buttons above a register's list. */
export async function KeepButtons({
  kind,
  upload = 'keep-registers',
}: {
  kind: string;
  upload?: Permission;
}): Promise<ReactNode> {
  const t = await getTranslations();
  const isKeeper = await viewerMay('keep-registers');
  if (!(await viewerMay(upload))) return null;
  return (
    <>
      <Button variant="outlined" href={`/uploads/new?kind=${kind}`}>
        {t('record.import')}
      </Button>
      <Button variant="contained" href={isKeeper ? `/${kind}/new` : `/${kind}/report`}>
        {t(isKeeper ? 'record.add' : 'record.report')}
      </Button>
    </>
  );
}

/** On a record's page, for a body that reports to the register and does not keep it. */
export async function ReportButton({
  kind,
  id,
  upload,
}: {
  kind: string;
  id: string;
  upload: Permission;
}): Promise<ReactNode> {
  const t = await getTranslations('record');
  if (!(await viewerMay(upload)) || (await viewerMay('keep-registers'))) return null;
  return (
    <Button variant="contained" href={`/${kind}/report?id=${id}`}>
      {t('report')}
    </Button>
  );
}

/** Exports everything that the list's filters match. */
export async function ExportLinks({
  kind,
  query,
  permission = 'read-registers',
}: {
  kind: string;
  query: Query;
  permission?: Permission;
}): Promise<ReactNode> {
  const t = await getTranslations('codes.tableFormat');
  if (!(await viewerMay(permission))) return null;
  return (['xlsx', 'csv'] as const).map((format) => (
    <DownloadButton key={format} href={`/exports/${kind}${hrefWith(query, { format })}`}>
      {t(format)}
    </DownloadButton>
  ));
}

/** A list's filters, with the as-of day for those who may look into the past. */
export async function withAsOf(fields: Fields): Promise<Fields> {
  return (await viewerMay('read-registers')) ? { ...fields, asOf: listFields.asOf } : fields;
}

export async function AsOfPicker({ query }: { query: Query }): Promise<ReactNode> {
  const t = await getTranslations();
  return (
    <Box component="form" sx={{ display: 'flex', gap: 1 }}>
      <TextBox
        id="as-of"
        name="asOf"
        label={t('fields.asOf')}
        defaultValue={query.asOf}
        placeholder={t('form.dateHint')}
        sx={{ width: '9rem' }}
      />
      <Button type="submit" variant="outlined">
        {t('list.apply')}
      </Button>
    </Box>
  );
}

export async function AsOfNotice({ query }: { query: Query }): Promise<ReactNode> {
  const t = await getTranslations('record');
  if (!query.asOf) return null;
  return (
    <Alert severity="warning">
      {t('pastView', { day: toIsoOrder(query.asOf).replace(/^\d{4}-\d\d-\d\d/, formatDay) })}{' '}
      <Link href={hrefWith(query, { asOf: null })}>{t('presentView')}</Link>
    </Alert>
  );
}
