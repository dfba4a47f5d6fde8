import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import TextField from '@mui/material/TextField';
import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Tabs } from '@/components/tabs';
import { Code } from '@/components/value';
import { listKinds } from '@/services/imports/list-kinds';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';

export const generateMetadata = titled((messages) => messages.exports.title);

export default async function ExportsPage(props: PageProps): Promise<ReactNode> {
  const [t, query, kinds] = await Promise.all([
    getTranslations(),
    queryOf(props),
    read(listKinds, { to: 'read' }),
  ]);
  const kind = kinds.find(({ name }) => name === query.kind) ?? kinds[0] ?? notFound();
  const slotProps = { inputLabel: { shrink: true } };
  return (
    <>
      <PageHeader title={t('exports.title')} intro={t('exports.intro')} />
      <Tabs
        label={t('fields.kind')}
        tabs={kinds.map(({ name }) => ({
          href: `?kind=${name}`,
          label: <Code list="importKind" code={name} />,
          isCurrent: name === kind.name,
        }))}
      />
      <Panel title={<Code list="importKind" code={kind.name} />}>
        <Box
          component="form"
          method="post"
          action={`/exports/${kind.name}`}
          sx={{ display: 'grid', gap: 2.5, maxWidth: '36rem' }}
        >
          {kind.personal && (
            <TextField
              id="purpose"
              name="purpose"
              required
              label={t('fields.purpose')}
              helperText={t('exports.purposeHint')}
              slotProps={slotProps}
            />
          )}
          {(await viewerMay('read-registers')) && (
            <TextField
              id="as-of"
              name="asOf"
              label={t('fields.asOf')}
              placeholder={t('form.dateHint')}
              helperText={t('exports.asOfHint')}
              slotProps={slotProps}
            />
          )}
          <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
            {(['xlsx', 'csv', 'json'] as const).map((format) => (
              <Button
                key={format}
                type="submit"
                name="format"
                value={format}
                variant={format === 'xlsx' ? 'contained' : 'outlined'}
              >
                {t('exports.download', { format: t(`codes.tableFormat.${format}`) })}
              </Button>
            ))}
          </Box>
        </Box>
      </Panel>
    </>
  );
}
