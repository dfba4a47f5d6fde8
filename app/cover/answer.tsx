import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/panel';
import { useWording } from '@/components/wording';
import { coverKeys } from '@/domain/cover-keys';
import { formatTime } from '@/domain/format-day';
import type { CoverAnswer } from '@/services/cover/check-cover';

type Typed = Record<'by' | 'number' | 'at', string>;

export function Answer({ answer, typed }: { answer: CoverAnswer; typed: Typed }): ReactNode {
  const t = useTranslations('coverCheck');
  const wording = useWording();
  const by = coverKeys.find((key) => key === typed.by) ?? 'plate';
  const title = (
    <Box
      component="span"
      sx={{ fontSize: '1.75rem', color: answer.insured ? 'success.dark' : 'text.primary' }}
    >
      {t(answer.insured ? 'insured' : 'notInsured')}
    </Box>
  );
  return (
    <>
      <Panel
        title={title}
        help={t(typed.at.trim() ? 'asked' : 'askedNow', { number: typed.number, at: typed.at })}
      >
        {answer.insured ? (
          <Box
            component="dl"
            sx={{
              m: 0,
              '& dt': { color: 'text.secondary' },
              '& dd': { m: 0, mb: 1, fontSize: '1.25rem', fontWeight: 600 },
            }}
          >
            <dt>{wording.field('insurerId')}</dt>
            <dd>
              <Link href={`/insurers?q=${encodeURIComponent(answer.insurer)}`}>{answer.insurer}</Link>
            </dd>
            <dt>{wording.field('startsAt')}</dt>
            <dd>{formatTime(answer.startsAt)}</dd>
            <dt>{wording.field('endsAt')}</dt>
            <dd>{formatTime(answer.endsAt)}</dd>
          </Box>
        ) : (
          <>
            <Typography gutterBottom>{t('missMeans')}</Typography>
            {!answer.deregisteredUninsured && <Typography>{t(`missDoesNotMean.${by}`)}</Typography>}
          </>
        )}
      </Panel>
      {answer.nextStep && (
        <Alert severity="warning">
          <AlertTitle>{t('deregistered')}</AlertTitle>
          {t(`restoring.${answer.nextStep}`)}
        </Alert>
      )}
      <Link href="/injured">{t('harmed')}</Link>
    </>
  );
}
