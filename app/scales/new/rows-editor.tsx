import Close from '@mui/icons-material/Close';
import Button from '@mui/material/Button';
import IconButton from '@mui/material/IconButton';
import TextField from '@mui/material/TextField';
import { useTranslations } from 'next-intl';
import { type ReactNode, use } from 'react';
import { FormContext } from '@/components/form/form';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { useWording } from '@/components/wording';

export type Row = Partial<Record<string, string>>;

interface Props {
  label: string;
  fields: string[];
  rows: Row[];
  onChange(rows: Row[]): void;
}

/** A table of text cells. A problem whose field is a cell's label marks that cell, and links to it. */
export function RowsEditor({ label, fields, rows, onChange }: Props): ReactNode {
  const t = useTranslations('scales');
  const wording = useWording();
  const { id, problems } = use(FormContext);

  const inputs = fields.map((field): TableColumn<[number, Row]> => ({
    field,
    cell([index, row]) {
      const name = t('cell', { label: wording.field(field), row: index + 1 });
      return (
        <TextField
          id={id + name}
          value={row[field] ?? ''}
          error={problems.some((problem) => problem.field === name)}
          onChange={({ target }) => onChange(rows.with(index, { ...row, [field]: target.value }))}
          slotProps={{ htmlInput: { 'aria-label': name } }}
          fullWidth
        />
      );
    },
  }));
  const remove: TableColumn<[number, Row]> = {
    field: 'remove',
    label: t('remove'),
    align: 'right',
    cell: ([index]) => (
      <IconButton
        aria-label={t('removeRow', { row: index + 1 })}
        onClick={() => onChange(rows.toSpliced(index, 1))}
      >
        <Close />
      </IconButton>
    ),
  };

  return (
    <>
      {rows.length > 0 && (
        <DataTable label={label} rows={[...rows.entries()]} columns={[...inputs, remove]} empty={null} />
      )}
      <Button sx={{ m: 1 }} onClick={() => onChange([...rows, {}])}>
        {t('addRow')}
      </Button>
    </>
  );
}
