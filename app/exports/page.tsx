import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import TextField from '@mui/material/TextField';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { listKinds } from '@/services/imports/list-kinds';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { KindColumns } from '../uploads/kind-columns';
import { KindPicker } from '../uploads/kind-picker';

export const generateMetadata = titled((messages) => messages.exports.title);

export default async function ExportsPage(props: PageProps): Promise<ReactNode> {
  const [t, query, kinds] = await Promise.all([
    getTranslations(),
    queryOf(props),
    read(listKinds, { to: 'read' }),
  ]);
  const kind = kinds.find(({ name }) => name === query.kind);
  if (!kind) {
    return (
      <>
        <PageHeader title={t('exports.title')} intro={t('exports.pickKind')} />
        <KindPicker kinds={kinds} />
      </>
    );
  }
  const slotProps = { inputLabel: { shrink: true } };
  return (
    <>
      <PageHeader
        title={<Code list="importKind" code={kind.name} />}
        intro={t('exports.intro')}
        back={{ href: '/exports', label: t('exports.title') }}
      />
      <Panel>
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
      <Panel title={t('uploads.columns')} flush>
        <KindColumns kind={kind.name} />
      </Panel>
    </>
  );
}
