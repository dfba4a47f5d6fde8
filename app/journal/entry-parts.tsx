import Typography from '@mui/material/Typography';
import { useMessages, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Code, Status } from '@/components/value';
import { formatTime } from '@/domain/time';

export function Aside({ children }: { children: ReactNode }): ReactNode {
  return (
    <Typography variant="body2" sx={{ color: 'text.secondary' }}>
      {children}
    </Typography>
  );
}

export function Who(props: {
  actorName: string | null;
  role: string;
  insurerName: string | null;
}): ReactNode {
  const t = useTranslations('journal');
  if (props.role === 'operator' && props.actorName === 'system') return t('system');
  const body = props.insurerName ?? <Code list="role" code={props.role} />;
  if (!props.actorName) return body;
  return (
    <>
      {props.actorName}
      <Aside>{body}</Aside>
    </>
  );
}

export function EventName({ event }: { event: string }): ReactNode {
  const events: Record<string, string> = useMessages().events;
  return Object.hasOwn(events, event) ? events[event] : event;
}

export function EntryOutcome({ outcome }: { outcome: 'done' | 'refused' }): ReactNode {
  return <Status list="journalOutcome" code={outcome} tones={{ done: 'good', refused: 'bad' }} />;
}

export function ExactTime({ at }: { at: Date }): ReactNode {
  return <span style={{ whiteSpace: 'nowrap' }}>{formatTime(at, 'second')}</span>;
}
