'use client';

import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Form } from '@/components/form/form';
import { Inputs } from '@/components/form/inputs';
import { useLeaveWarning } from '@/components/form/use-leave-warning';
import { Panel } from '@/components/panel';
import { useWording } from '@/components/wording';
import type { FieldProblem } from '@/domain/refusal';
import { type Scale, scaleTermsSchema } from '@/domain/scales';
import { draftScaleAction } from '../actions';
import { type Row, RowsEditor } from './rows-editor';

function rowsOf(scale: Scale | undefined): Record<'classes' | 'offencePoints', Row[]> {
  return {
    classes: scale?.classes.map(({ name, coefficient, next }) => ({
      class: name,
      coefficient,
      next: next.join(', '),
    })) ?? [{}],
    offencePoints: Object.entries(scale?.offencePoints ?? {}).map(([category, points]) => ({
      category,
      points: String(points),
    })),
  };
}

/** Starts from a copy of a scale, if there is one. The copy gets its own first day. */
export function ScaleForm({ original }: { original: Scale | undefined }): ReactNode {
  const t = useTranslations();
  const wording = useWording();
  const router = useRouter();
  const initial = rowsOf(original);
  const [classes, setClasses] = useState(initial.classes);
  const [offences, setOffences] = useState(initial.offencePoints);
  const [isUnsaved, setUnsaved] = useState(false);
  useLeaveWarning(isUnsaved, t('form.leave'));
  const categories = offences.map(({ category = '' }) => category.trim().toLowerCase());

  /** Turns a path in the JSON into the name of the cell that it came from. */
  function atCell(problem: FieldProblem): FieldProblem {
    const [list, place = '', part = 'class'] = problem.field.split('.');
    if (!place && list !== 'offencePoints') return problem;
    const [field, index] =
      list === 'classes'
        ? [part === 'name' ? 'class' : part, Number(place)]
        : [place ? 'points' : 'category', categories.indexOf(place)];
    return { ...problem, field: t('scales.cell', { label: wording.field(field), row: index + 1 }) };
  }

  async function submit(terms: object): ReturnType<typeof draftScaleAction> {
    const name = categories.find((category, index) => categories.indexOf(category) < index);
    if (name)
      return { ok: false, problem: { code: 'offence-category-repeated', params: { name } }, fields: [] };
    const json = JSON.stringify({
      ...terms,
      offencePoints: Object.fromEntries(
        offences.map(({ points = '' }, index) => [categories[index] ?? '', points]),
      ),
      classes: classes.map(({ class: name, coefficient, next }) => ({
        name,
        coefficient,
        next: next?.split(','),
      })),
    });
    const outcome = await draftScaleAction({ json });
    setUnsaved(!outcome.ok);
    return outcome.ok ? outcome : { ...outcome, fields: outcome.fields.map(atCell) };
  }

  return (
    <div onInput={() => setUnsaved(true)}>
      {' '}
      <Form
        schema={scaleTermsSchema}
        defaults={{ ...original, validFrom: null }}
        submit={submit}
        submitLabel={t('scales.send')}
        onDone={({ id }) => router.push(`/scales/${id}`)}
      >
        <Panel title={t('scales.terms')}>
          <Inputs names={Object.keys(scaleTermsSchema.shape)} />
        </Panel>
        <Panel title={t('fields.offencePoints')} flush>
          <RowsEditor
            label={t('fields.offencePoints')}
            fields={['category', 'points']}
            rows={offences}
            onChange={setOffences}
          />
        </Panel>
        <Panel title={t('fields.classes')} help={t('scales.nextHelp')} flush>
          <RowsEditor
            label={t('fields.classes')}
            fields={['class', 'coefficient', 'next']}
            rows={classes}
            onChange={setClasses}
          />
        </Panel>
      </Form>
    </div>
  );
}
