import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tag } from '@/components/tag';
import { useWording } from '@/components/wording';
import { formatDay } from '@/domain/format-day';
import type { PublicPeriod, StaffPeriod } from '@/services/bonus-malus/look-up-class';

const tones = { clean: 'good', points: 'bad', 'short-cover': 'neutral' } as const;

export function Reasons({
  periods,
  minimum,
}: {
  periods: (PublicPeriod | StaffPeriod)[];
  minimum: number;
}): ReactNode {
  const t = useTranslations('lookup');
  if (periods.length === 0) return t('noPeriods');
  return (
    <Box
      component="ol"
      aria-label={t('reasons')}
      sx={{
        listStyle: 'none',
        m: 0,
        p: 0,
        '& > li + li': { mt: 1.25, pt: 1.25, borderTop: 1, borderColor: 'divider' },
      }}
    >
      {periods.map((period) => {
        const { firstDay, lastDay, reason, points, classBefore: before, classAfter: after } = period;
        return (
          <li key={firstDay}>
            <Box sx={{ display: 'flex', flexWrap: 'wrap', justifyContent: 'space-between', columnGap: 1 }}>
              <strong>
                {formatDay(firstDay)} – {formatDay(lastDay)}
              </strong>
              <Tag tone={tones[reason]}>{t(`reason.${reason}`, { points, minimum })}</Tag>
            </Box>
            <Typography variant="body2" sx={{ color: 'text.secondary' }}>
              {t('coverDays', { days: period.coverDays })},{' '}
              {t(before === after ? 'stay' : 'move', { before, after })}
            </Typography>
            {'accidents' in period && <Causes period={period} />}
          </li>
        );
      })}
    </Box>
  );
}

function Causes({ period }: { period: StaffPeriod }): ReactNode {
  const t = useTranslations('lookup');
  const wording = useWording();
  const accidents = period.accidents.map(({ eventDate, firstPaidOn, claimNumbers, points }) =>
    t('accident', {
      eventDate: formatDay(eventDate),
      paidOn: formatDay(firstPaidOn),
      claims: claimNumbers.join(', '),
      points,
    }),
  );
  const offences = period.offences.map(({ number, category, committedOn, finalOn, role, offender, points }) =>
    t('offence', {
      number,
      category: wording.offence(category),
      points,
      committedOn: formatDay(committedOn),
      finalOn: formatDay(finalOn),
      role: wording.code('partyRole', role),
      idType: wording.code('idType', offender.idType),
      id: offender.id,
    }),
  );
  return [...accidents, ...offences].map((cause) => (
    <Typography key={cause} variant="body2" sx={{ mt: 0.5, overflowWrap: 'anywhere' }}>
      {cause}
    </Typography>
  ));
}
