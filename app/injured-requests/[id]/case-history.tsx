import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Timeline } from '@/components/timeline';
import { useWording } from '@/components/wording';
import * as f from '@/domain/fields';
import type { FieldChange, TimelineEntry } from '@/domain/history';
import {
  deliverySchema,
  injuredRequestSchema,
  interestSchema,
  replySchema,
  requestStates,
} from '@/domain/injured';

const fields = {
  state: f.choice('injuredState', requestStates),
  answerDueOn: f.day,
  ...injuredRequestSchema.shape,
  ...interestSchema.shape,
  askedOn: f.day,
  ...deliverySchema.shape,
  replyDueOn: f.day,
  ...replySchema.shape,
  answerGiven: f.day,
  releasesRestricted: f.flag,
};

function relabelled(change: FieldChange): FieldChange {
  return change.field === 'dueOn' ? { ...change, field: 'answerDueOn' } : change;
}

export function CaseHistory({ entries }: { entries: TimelineEntry[] }): ReactNode {
  const t = useTranslations('injuredCase');
  const wording = useWording();
  return (
    <Timeline
      entries={entries.map((entry) => ({
        ...entry,
        author: entry.author || t('applicant'),
        fields: entry.fields.map(relabelled),
      }))}
      fields={fields}
      partOf={({ values: { authority } }) =>
        typeof authority === 'string' &&
        ` · ${t('inquiry', { authority: wording.code('authority', authority) })}`
      }
    />
  );
}
