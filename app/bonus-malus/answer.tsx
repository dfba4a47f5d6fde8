import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/panel';
import { useWording } from '@/components/wording';
import { formatDay } from '@/domain/format-day';
import type { ClassAnswer } from '@/services/bonus-malus/look-up-class';
import { Coefficient } from '../scales/coefficient';
import { Ladder } from './ladder';
import { Reasons } from './reasons';

export function Answer({ answer }: { answer: ClassAnswer }): ReactNode {
  const t = useTranslations('lookup');
  const wording = useWording();
  const { scale, coefficient, nextReviewOn, periods } = answer;
  const percent = Math.round(Number(coefficient) * 100) - 100;
  const sign = percent < 0 ? 'less' : percent > 0 ? 'more' : 'none';
  return (
    <>
      <Panel
        title={t('result')}
        help={scale && t('scale', { name: scale.name, day: formatDay(scale.validFrom) })}
      >
        <Box component="dl" sx={{ display: 'flex', flexWrap: 'wrap', columnGap: 5, rowGap: 1, mt: 0, mb: 1 }}>
          {answer.class && <Figure label={t('class')}>{answer.class}</Figure>}
          <Figure label={wording.field('coefficient')}>
            <Coefficient value={coefficient} />
          </Figure>
          {nextReviewOn && <Figure label={t('nextReview')}>{formatDay(nextReviewOn)}</Figure>}
        </Box>
        <Typography>{scale ? t('effect', { sign, percent: Math.abs(percent) }) : t('noScale')}</Typography>
        {scale && <Ladder classes={scale.classes} current={answer.class} />}
      </Panel>
      {scale && (
        <Panel title={t('reasons')}>
          {periods ? <Reasons periods={periods} minimum={scale.minCoverDays} /> : t('reasonsNeedPolicy')}
        </Panel>
      )}
    </>
  );
}

function Figure({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <Box component="dt" sx={{ color: 'text.secondary' }}>
        {label}
      </Box>
      <Box component="dd" sx={{ m: 0, fontSize: '2rem', fontWeight: 700, lineHeight: 1.2 }}>
        {children}
      </Box>
    </div>
  );
}
