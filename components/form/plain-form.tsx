import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { type ReactNode, useId, useMemo } from 'react';
import type { FieldProblem } from '@/domain/refusal';
import { Panel } from '../panel';
import { type Option, useWording } from '../wording';
import { ErrorSummary } from './error-summary';
import { TextBox } from './text-box';

interface PlainInput<Name> {
  name: Name;
  help?: string;
  options?: Option[];
  isOptional?: boolean;
}

export interface PlainFormText<Name> {
  inputs: PlainInput<Name>[];
  submitLabel: string;
  note: string;
}

interface Props<Name extends string> extends PlainFormText<Name> {
  submit(form: FormData): void;
  typed: Record<Name, string> | undefined;
  problems: FieldProblem[];
  isPending: boolean;
}

/** Here `id` is a person's. Elsewhere it is a record's. */
const labelled = (field: string): string => (field === 'id' ? 'lookupId' : field);

/** A form that the server checks, so it needs no script and carries no schema to a phone. */
export function PlainForm<Name extends string>(props: Props<Name>): ReactNode {
  const { inputs, submitLabel, note, submit, typed, problems, isPending } = props;
  const wording = useWording();
  const formId = useId();
  // The summary takes the focus whenever it gets a new list, and `inputs` may be a new array at each render.
  const order = inputs.map(({ name }) => name).join(' ');
  const failure = useMemo(() => {
    const placeOf = ({ field }: FieldProblem): number => order.split(' ').indexOf(field);
    const sorted = [...problems].sort((a, b) => placeOf(a) - placeOf(b));
    return { fields: sorted.map((item) => ({ ...item, field: labelled(item.field) })) };
  }, [problems, order]);

  return (
    <Panel>
      <Box component="form" action={submit} noValidate sx={{ display: 'grid', gap: 2.5, pt: 1 }}>
        {problems.length > 0 && <ErrorSummary failure={failure} formId={formId} />}
        {inputs.map(({ name, help, options, isOptional }) => {
          const problem = problems.find(({ field }) => field === name);
          return (
            <TextBox
              key={name}
              name={name}
              id={formId + labelled(name)}
              label={wording.field(labelled(name))}
              defaultValue={typed?.[name]}
              error={problem && wording.problem(problem)}
              help={help}
              required={!isOptional}
              options={options}
              autoComplete="off"
              spellCheck={false}
              inputMode={name === 'id' ? 'numeric' : undefined}
            />
          );
        })}
        <Button type="submit" variant="contained" size="large" loading={isPending}>
          {submitLabel}
        </Button>
        <Typography variant="body2" sx={{ color: 'text.secondary' }}>
          {note}
        </Typography>
      </Box>
    </Panel>
  );
}
