'use client';

import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { RequestState } from '@/app/injured-requests/terms';
import { PublicLookup } from '@/components/form/public-lookup';
import { Panel } from '@/components/panel';
import { PostDownload } from '@/components/post-download';
import { When } from '@/components/value';
import type { demoTrackingCodes } from '@/services/demo/injured';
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

export function Tracker({ samples }: { samples?: typeof demoTrackingCodes }): ReactNode {
  const t = useTranslations();
  return (
    <PublicLookup
      action={followRequestAction}
      inputs={[{ name: 'trackingCode' }]}
      submitLabel={t('injured.check')}
      note={t('lookup.journalled')}
      answer={(progress, typed) => <ProgressPanel progress={progress} {...typed} />}
      samples={
        samples &&
        (['answeredInBulgarian', 'answered', 'waiting'] as const).map((story) => ({
          label: t(`injured.sample.${story}`),
          caption: samples[story],
          values: { trackingCode: samples[story] },
        }))
      }
    />
  );
}
