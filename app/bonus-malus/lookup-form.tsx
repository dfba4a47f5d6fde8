import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import TextField, { type TextFieldProps } from '@mui/material/TextField';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId, useMemo } from 'react';
import { ErrorSummary } from '@/components/form/error-summary';
import { Panel } from '@/components/panel';
import { useWording } from '@/components/wording';
import { idTypes } from '@/domain/identifiers';
import type { FieldProblem } from '@/domain/refusal';
import type { Typed } from './actions';

interface Props {
  submit(form: FormData): void;
  typed: Typed | undefined;
  problems: FieldProblem[];
  isStaff: boolean;
  isPending: boolean;
}

/** Elsewhere `id` is a record's. */
const labelled = (field: string): string => (field === 'id' ? 'lookupId' : field);

/** A plain form that the server checks, so it needs no script and carries no schema to a phone. */
export function LookupForm({ submit, typed, problems, isStaff, isPending }: Props): ReactNode {
  const t = useTranslations('lookup');
  const wording = useWording();
  const formId = useId();
  const failure = useMemo(
    () => ({ fields: problems.map((item) => ({ ...item, field: labelled(item.field) })) }),
    [problems],
  );

  const input = (name: keyof Typed, help?: string): TextFieldProps => {
    const problem = problems.find(({ field }) => field === name);
    return {
      name,
      id: formId + labelled(name),
      label: wording.field(labelled(name)),
      defaultValue: typed?.[name],
      error: !!problem,
      helperText: problem ? wording.problem(problem) : help,
      required: name !== 'policyNumber',
      autoComplete: 'off',
      slotProps: {
        select: { native: true },
        inputLabel: { shrink: true },
        htmlInput: name === 'id' ? { inputMode: 'numeric' } : { spellCheck: false },
      },
    };
  };

  return (
    <Panel>
      <Box component="form" action={submit} noValidate sx={{ display: 'grid', gap: 2.5, pt: 1 }}>
        {problems.length > 0 && <ErrorSummary failure={failure} formId={formId} />}
        <TextField {...input('idType')} select>
          {idTypes.map((type) => (
            <option key={type} value={type}>
              {wording.code('idType', type)}
            </option>
          ))}
        </TextField>
        <TextField {...input('id', t('idHelp'))} />
        <TextField {...input('plate', t('plateHelp'))} />
        <TextField
          {...(isStaff ? input('purpose', t('purposeHelp')) : input('policyNumber', t('policyHelp')))}
        />
        <Button type="submit" variant="contained" size="large" loading={isPending}>
          {t('submit')}
        </Button>
        <Typography variant="body2" sx={{ color: 'text.secondary' }}>
          {t('journalled')}
        </Typography>
      </Box>
    </Panel>
  );
}
