'use client';

import Alert from '@mui/material/Alert';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { z } from 'zod';
import type { Page, Turn } from '@/domain/listing';
import type { RecordSchema } from '@/domain/record';
import { type Outcome, type Problem, refused } from '@/domain/refusal';
import { Form } from '../form/form';
import { Panel } from '../panel';
import { useWording } from '../wording';
import { DataTable, type DataTableProps } from './data-table';
import { Pager } from './pager';

interface Props<Schema extends RecordSchema, Row> extends Omit<DataTableProps<Row>, 'rows' | 'query'> {
  schema: Schema;
  /** What the list shows before any search, if anything may be. */
  first?: Page<Row>;
  search(filters: Partial<z.input<Schema>>, turn: Turn): Promise<Outcome<Page<Row>>>;
  /** A new value repeats the search that is shown, as after a change to one of its rows. */
  revision?: number;
  /** The form's inputs. */
  children: ReactNode;
}

/** A paged list whose filters are personal, and so go through a server action and never into the address. */
export function PrivateSearch<Schema extends RecordSchema, Row>(props: Props<Schema, Row>): ReactNode {
  const { schema, first, search, revision, children, ...table } = props;
  const t = useTranslations('list');
  const wording = useWording();
  const [shown, setShown] = useState({ filters: {} as Partial<z.input<Schema>>, page: first });
  const [problem, setProblem] = useState<Problem>();

  function show(filters: typeof shown.filters, turn: Turn): Promise<Outcome<Page<Row>>> {
    return search(filters, turn)
      .catch(() => refused('no-answer'))
      .then((outcome) => {
        setProblem(undefined);
        if (outcome.ok) setShown({ filters, page: outcome.value });
        return outcome;
      });
  }

  function turnTo(turn: Turn): void {
    void show(shown.filters, turn).then((outcome) => outcome.ok || setProblem(outcome.problem));
  }

  const repeat = useEffectEvent(() => shown.page && turnTo({ page: shown.page.page }));
  useEffect(() => {
    if (revision) repeat();
  }, [revision]);

  return (
    <>
      <Panel>
        <Form schema={schema} submit={(filters) => show(filters, { page: 1 })} submitLabel={t('apply')}>
          {children}
        </Form>
      </Panel>
      {shown.page && (
        <Panel flush>
          <DataTable {...table} rows={shown.page.items} />
          <Pager page={shown.page} goTo={(turn) => ({ onClick: () => turnTo(turn) })} />
        </Panel>
      )}
      {problem && <Alert severity="error">{wording.problem(problem)}</Alert>}
    </>
  );
}
