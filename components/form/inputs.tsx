'use client';

import Checkbox from '@mui/material/Checkbox';
import FormControlLabel from '@mui/material/FormControlLabel';
import TextField, { type TextFieldProps } from '@mui/material/TextField';
import { useTranslations } from 'next-intl';
import { type ReactNode, use } from 'react';
import { useController } from 'react-hook-form';
import { type Option, useWording } from '../wording';
import { FormContext, type FormValues } from './form';
import { InputGrid } from './input-grid';
import { SettlementPicker } from './settlement-picker';

interface Props {
  name: string;
  label?: string;
  help?: string;
  /** For a picker whose options are records, not codes. */
  options?: Option[];
  autoComplete?: string;
  /** For an amount in a table's cell. Its row and column name it, so the label is for screen readers only. */
  inTable?: boolean;
}

/** The input that suits one field of the surrounding form's schema. */
export function Input({ name, help, autoComplete = 'off', inTable, ...props }: Props): ReactNode {
  const t = useTranslations('form');
  const wording = useWording();
  const { id, fields, problems, isLive } = use(FormContext);
  const { ref, ...control } = useController<FormValues>({ name }).field;
  const field = fields[name];
  if (!field) throw new Error(`The form's schema has no field "${name}".`);

  const { kind } = field;
  const label = props.label ?? wording.field(name);
  if (kind.type === 'flag') {
    const box = <Checkbox id={id + name} checked={control.value === true} onChange={control.onChange} />;
    return <FormControlLabel control={box} label={label} sx={{ gridColumn: '1 / -1' }} />;
  }

  const problem = problems.find((item) => item.field === name);
  const common = {
    id: id + name,
    label,
    required: field.required,
    error: !!problem,
    helperText: problem ? wording.problem(problem) : help,
    inputRef: ref,
    fullWidth: true,
  } satisfies TextFieldProps;
  if (kind.type === 'settlement')
    return <SettlementPicker {...common} code={String(control.value)} onPick={control.onChange} />;

  if (inTable) {
    const htmlInput = {
      'aria-label': label,
      style: { textAlign: 'right', fontWeight: 'inherit', padding: '4px 8px' },
    };
    return (
      <TextField
        {...common}
        {...control}
        label={undefined}
        autoComplete={autoComplete}
        slotProps={{ htmlInput, input: { sx: { fontWeight: 'inherit' } } }}
        sx={{ width: { xs: '8rem', sm: '13rem' }, my: -0.5 }}
      />
    );
  }

  // Node.js and browsers name some countries differently, so only the browser lists them.
  const options = props.options ?? (kind.type === 'country' && !isLive ? [] : wording.options(field));
  const input = kind.type === 'text' ? kind.input : undefined;
  const isLong = input === 'multiline';
  const suggests = kind.type === 'identifier' ? kind.suggests : undefined;
  const list = suggests && `${id}${name}-suggestions`;
  return (
    <>
      <TextField
        {...common}
        {...control}
        autoComplete={autoComplete}
        select={!!options}
        multiline={isLong}
        minRows={isLong ? 2 : undefined}
        type={isLong || input === 'url' ? undefined : input}
        placeholder={kind.type === 'date' ? t('dateHint') : kind.type === 'time' ? t('timeHint') : undefined}
        slotProps={{ select: { native: true }, inputLabel: { shrink: true }, htmlInput: { list } }}
        sx={isLong ? { gridColumn: '1 / -1' } : undefined}
      >
        <option value="" />
        {options?.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </TextField>
      {suggests && (
        <datalist id={list}>
          {suggests.values.map((code) => (
            <option key={code} value={code} label={wording.code(suggests.list, code)} />
          ))}
        </datalist>
      )}
    </>
  );
}

/** The named inputs in a grid. `children` follow those named. */
export function Inputs({
  names = [],
  children,
}: {
  names?: readonly string[];
  children?: ReactNode;
}): ReactNode {
  return (
    <InputGrid>
      {names.map((name) => (
        <Input key={name} name={name} />
      ))}
      {children}
    </InputGrid>
  );
}
