import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tag, type Tone } from '@/components/tag';
import { Code, Status } from '@/components/value';
import { type ImportCounts, type ImportState, type RowOutcome, rowOutcomes } from '@/domain/imports';
import type { Actor } from '@/domain/permissions';

export const outcomeTones: Partial<Record<RowOutcome, Tone>> = {
  added: 'good',
  changed: 'info',
  ended: 'warning',
  refused: 'bad',
};

export function UploadState({ state }: { state: ImportState }): ReactNode {
  const tones = {
    applied: 'good',
    submitted: 'warning',
    previewed: 'info',
    unreadable: 'bad',
    returned: 'bad',
  } as const;
  return <Status list="importState" code={state} tones={tones} />;
}

/** An operator's name is a login on the server, and a job has none of its own. */
export function Sender({ sender: { kind, name } }: { sender: Actor }): ReactNode {
  const t = useTranslations('uploads');
  if (kind !== 'operator') return name;
  return name === 'system' ? <Code list="door" code="job" /> : t('operator', { name });
}

export function UploadCounts({ counts }: { counts: ImportCounts }): ReactNode {
  return rowOutcomes
    .filter((outcome) => counts[outcome] > 0)
    .map((outcome) => (
      <span key={outcome}>
        <Tag tone={outcomeTones[outcome]}>
          <Code list="rowOutcome" code={outcome} />: {counts[outcome]}
        </Tag>{' '}
      </span>
    ));
}
