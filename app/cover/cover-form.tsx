import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import TextField, { type TextFieldProps } from '@mui/material/TextField';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId, useMemo } from 'react';
import { ErrorSummary } from '@/components/form/error-summary';
import { Panel } from '@/components/panel';
import { useWording } from '@/components/wording';
import { coverKeys } from '@/domain/cover-keys';
import type { FieldProblem } from '@/domain/refusal';
import type { Typed } from './actions';

interface Props {
  submit(form: FormData): void;
  typed: Typed | undefined;
  problems: FieldProblem[];
  isPending: boolean;
}

/** One input stands for all three keys here, so the only way to give none of them is to leave it empty. */
function onInput(problem: FieldProblem): FieldProblem {
  if (problem.field === 'at') return problem;
  return { ...problem, field: 'number', code: problem.code === 'one-key-needed' ? 'required' : problem.code };
}

/** A plain form that the server checks, so it needs no script and carries no schema to a phone. */
export function CoverForm({ submit, typed, problems, isPending }: Props): ReactNode {
  const t = useTranslations('coverCheck');
  const wording = useWording();
  const formId = useId();
  const failure = useMemo(() => ({ fields: problems.map(onInput) }), [problems]);

  const input = (name: keyof Typed, label: string, help?: string): TextFieldProps => {
    const problem = failure.fields.find(({ field }) => field === name);
    return {
      name,
      label,
      id: formId + name,
      defaultValue: typed?.[name],
      error: !!problem,
      helperText: problem ? wording.problem(problem) : help,
      autoComplete: 'off',
      slotProps: { select: { native: true }, inputLabel: { shrink: true }, htmlInput: { spellCheck: false } },
    };
  };

  return (
    <Panel>
      <Box component="form" action={submit} noValidate sx={{ display: 'grid', gap: 2.5, pt: 1 }}>
        {problems.length > 0 && <ErrorSummary failure={failure} formId={formId} />}
        <TextField {...input('by', t('by'))} select>
          {coverKeys.map((key) => (
            <option key={key} value={key}>
              {wording.field(key)}
            </option>
          ))}
        </TextField>
        <TextField {...input('number', wording.field('number'), t('numberHelp'))} required />
        <TextField {...input('at', wording.field('at'), t('atHelp'))} />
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
