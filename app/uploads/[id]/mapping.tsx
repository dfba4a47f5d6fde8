'use client';

import Box from '@mui/material/Box';
import Paper from '@mui/material/Paper';
import TextField from '@mui/material/TextField';
import Typography from '@mui/material/Typography';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Form } from '@/components/form/form';
import type { Option } from '@/components/wording';
import type { ImportLayout } from '@/domain/imports';
import { record } from '@/domain/record';
import { recheckAction } from '../actions';

interface Props {
  id: string;
  layout: ImportLayout;
  /** Absent for a signed file, to which no value may be added. */
  fixed?: Record<string, string>;
  columns: Option[];
  isNeeded: boolean;
}

const grid = {
  display: 'grid',
  gap: 2,
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 16rem), 1fr))',
};
const slotProps = { select: { native: true }, inputLabel: { shrink: true } };

function options(list: Option[]): ReactNode {
  return list.map(({ value, label }) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

/** How the file is read: its sheet, what each header holds, and values for the columns that it lacks. */
export function Mapping({ id, layout, columns, isNeeded, ...props }: Props): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const [sheet, setSheet] = useState(layout.sheet ?? undefined);
  const [mapping, setMapping] = useState<Record<string, string>>({});
  const [fixed, setFixed] = useState(props.fixed ?? {});
  const headers = layout.headers.filter(({ text }) => text);
  const held = headers.map(({ text, column }) => mapping[text] ?? column);
  const lacking = columns.filter(({ value }) => !held.includes(value) && !(value in fixed));
  const filled = Object.fromEntries(Object.entries(fixed).filter(([, value]) => value.trim()));

  return (
    <Paper component="details" open={isNeeded} sx={{ p: 2 }}>
      <Typography component="summary" variant="h2" sx={{ cursor: 'pointer' }}>
        {t('uploads.mapping')}
      </Typography>
      <Form
        schema={record({})}
        submitLabel={t('uploads.recheck')}
        submit={() => recheckAction({ id, reading: { sheet, mapping, fixed: filled } })}
        onDone={() => router.refresh()}
      >
        <Typography sx={{ color: 'text.secondary' }}>{t('uploads.mappingIntro')}</Typography>
        {layout.sheets.length > 1 && (
          <Box sx={grid}>
            <TextField
              select
              label={t('fields.sheet')}
              value={sheet}
              onChange={({ target }) => setSheet(target.value)}
              slotProps={slotProps}
            >
              {options(layout.sheets.map((name) => ({ value: name, label: name })))}
            </TextField>
          </Box>
        )}
        <Box sx={grid}>
          {headers.map(({ text, sample }, index) => (
            <TextField
              key={index}
              select
              label={text}
              helperText={sample && `${t('uploads.sample')}: ${sample.slice(0, 60)}`}
              value={held[index] ?? ''}
              onChange={({ target }) => setMapping({ ...mapping, [text]: target.value })}
              slotProps={slotProps}
            >
              {options([{ value: '', label: t('uploads.ignore') }, ...columns])}
            </TextField>
          ))}
        </Box>
        {props.fixed && (
          <>
            <Typography variant="h3">{t('uploads.fixed')}</Typography>
            <Box sx={grid}>
              {columns
                .filter(({ value }) => value in fixed)
                .map(({ value, label }) => (
                  <TextField
                    key={value}
                    label={label}
                    value={fixed[value]}
                    onChange={({ target }) => setFixed({ ...fixed, [value]: target.value })}
                    slotProps={slotProps}
                  />
                ))}
              <TextField
                select
                label={t('uploads.addFixed')}
                value=""
                onChange={({ target }) => setFixed({ ...fixed, [target.value]: '' })}
                slotProps={slotProps}
              >
                {options([{ value: '', label: '' }, ...lacking])}
              </TextField>
            </Box>
          </>
        )}
      </Form>
    </Paper>
  );
}
