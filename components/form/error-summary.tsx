'use client';

import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Problem } from '@/domain/refusal';
import { useWording } from '../wording';
import type { ShownProblem } from './as-shown';

interface Props {
  failure: { problem?: Problem; fields: ShownProblem[] };
  formId?: string;
  labelOf?(field: string): string;
}

/** Takes the focus, and links each error to its field. */
export function ErrorSummary({ failure, formId, labelOf }: Props): ReactNode {
  const t = useTranslations('form');
  const wording = useWording();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus(), [failure]);
  const { problem, fields } = failure;

  return (
    <Alert ref={box} tabIndex={-1} severity="error" variant="outlined" sx={{ bgcolor: 'background.paper' }}>
      <AlertTitle sx={{ fontWeight: 700 }}>{t('summary')}</AlertTitle>
      {problem && (problem.code !== 'invalid' || fields.length === 0) && wording.problem(problem)}
      {fields.length > 0 && (
        <ul style={{ margin: 0, paddingLeft: 20 }}>
          {fields.map((item) => (
            <li key={item.field + item.code}>
              <Link
                component="a"
                color="error"
                href={`#${formId}${item.field}`}
                onClick={(event) => {
                  event.preventDefault();
                  document.getElementById(`${formId}${item.field}`)?.focus();
                }}
              >
                {labelOf?.(item.field) ?? item.label ?? wording.field(item.field)}: {wording.problem(item)}
              </Link>
            </li>
          ))}
        </ul>
      )}
      {problem?.code === 'replaced-meanwhile' && (
        <Button onClick={() => window.location.reload()}>{t('reload')}</Button>
      )}
    </Alert>
  );
}
