import Box from '@mui/material/Box';
import type { ReactNode } from 'react';
import type { Fields } from '@/domain/fields';
import { Blank, Label, Value } from './value';

/** A record's values, as label and value side by side. */
export function Facts({ children }: { children: ReactNode }): ReactNode {
  return (
    <Box
      component="dl"
      sx={{
        display: 'grid',
        gridTemplateColumns: { xs: '1fr', sm: 'minmax(8rem, 13rem) 1fr' },
        columnGap: 2,
        rowGap: { sm: 1 },
        m: 0,
        '& > dt': { color: 'text.secondary' },
        '& > dd': { m: 0, mb: { xs: 1, sm: 0 }, minWidth: 0, overflowWrap: 'anywhere' },
      }}
    >
      {children}
    </Box>
  );
}

/** Labelled by a field's name, or by `label`. */
export function Fact({
  field,
  label,
  children,
}: {
  field?: string;
  label?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <dt>{field ? <Label field={field} /> : label}</dt>
      <dd>{children ?? <Blank />}</dd>
    </>
  );
}

interface FieldFactsProps<F extends Fields> {
  schema: { shape: F };
  of: object;
  names: readonly (keyof F & string)[];
}

export function FieldFacts<F extends Fields>({ schema, of, names }: FieldFactsProps<F>): ReactNode {
  return names.map((name) => (
    <Fact key={name} field={name}>
      <Value field={schema.shape[name]} value={(of as Record<string, unknown>)[name]} />
    </Fact>
  ));
}
