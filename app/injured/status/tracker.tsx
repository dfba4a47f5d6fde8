'use client';

import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { RequestState } from '@/app/injured-requests/terms';
import { Form } from '@/components/form/form';
import { Input } from '@/components/form/inputs';
import { Panel } from '@/components/panel';
import { PostDownload } from '@/components/post-download';
import { When } from '@/components/value';
import { trackingSchema } from '@/domain/injured';
import type { Progress } from '@/services/injured/follow-request';
import { followRequestAction } from '../actions';

interface Followed {
  progress: Progress;
  trackingCode: string;
}

function ProgressPanel({ progress, trackingCode }: Followed): ReactNode {
  const t = useTranslations('injured');
  const { number, state, filedOn, dueOn, letterOf, inquiries } = progress;
  const events = [
    { day: filedOn, text: t('filed') },
    ...inquiries.flatMap(({ authority, askedOn, repliedOn }) => [
      { day: askedOn, text: t(authority === 'mvr' ? 'askedMvr' : 'askedTransport') },
      ...(repliedOn
        ? [{ day: repliedOn, text: t(authority === 'mvr' ? 'repliedMvr' : 'repliedTransport') }]
        : []),
    ]),
    letterOf ? { day: letterOf, text: t('answered') } : { day: dueOn, text: t('due'), isAhead: true },
  ].sort((one, other) => one.day.localeCompare(other.day));

  return (
    <Panel title={t('request', { number: String(number) })} actions={<RequestState state={state} />}>
      <Box sx={{ display: 'grid', gap: 2 }}>
        <Box component="ol" sx={{ listStyle: 'none', m: 0, p: 0, display: 'grid', gap: 1.5 }}>
          {events.map((event) => (
            <Box
              component="li"
              key={event.text}
              sx={{ pl: 2, borderLeft: 3, borderColor: 'isAhead' in event ? 'divider' : 'primary.main' }}
            >
              <Typography variant="h3">{event.text}</Typography>
              <When value={event.day} />
            </Box>
          ))}
        </Box>
        {letterOf && state !== 'answered' && <Typography>{t('moreToCome')}</Typography>}
        {letterOf && (
          <PostDownload action="/injured/status/letter" values={{ trackingCode }} variant="contained">
            {t('download')}
          </PostDownload>
        )}
      </Box>
    </Panel>
  );
}

export function Tracker({ samples }: { samples: string[] }): ReactNode {
  const t = useTranslations('injured');
  const [followed, setFollowed] = useState<Followed>();
  async function follow({ trackingCode }: { trackingCode: string }): ReturnType<typeof followRequestAction> {
    const outcome = await followRequestAction({ trackingCode });
    setFollowed(outcome.ok ? { progress: outcome.value, trackingCode } : undefined);
    return outcome;
  }
  return (
    <>
      <Panel>
        <Form schema={trackingSchema} submit={follow} submitLabel={t('check')}>
          <Input name="trackingCode" />
        </Form>
      </Panel>
      <div aria-live="polite">{followed && <ProgressPanel {...followed} />}</div>
      {samples.length > 0 && (
        <Panel title={t('samples')}>
          {samples.map((code) => (
            <Box key={code} component="code" sx={{ display: 'block', py: 0.5, userSelect: 'all' }}>
              {code}
            </Box>
          ))}
        </Panel>
      )}
    </>
  );
}
