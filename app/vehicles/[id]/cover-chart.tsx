import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { policyHref } from '@/app/policies/policy-href';
import type { Span } from '@/domain/cover';
import { formatTime, inSofia, startOfDay } from '@/domain/time';
import type { VehicleCover } from '@/services/vehicles/show-vehicle';

export interface CoverHistory {
  covers: VehicleCover[];
  gaps: Span[];
  viewedAt: Date;
}

const MOST_LABELS = 8;

const bar = {
  position: 'absolute',
  top: 8,
  height: 32,
  minWidth: 3,
  borderRadius: 1,
  border: '1px solid white',
};
const hatched = 'repeating-linear-gradient(135deg, #b3261e 0 3px, #fbe2e0 3px 8px)';

/** Policies and gaps on a scale of whole years. The table under it says the same in words. */
export function CoverChart({ covers, gaps, viewedAt }: CoverHistory): ReactNode {
  const t = useTranslations('vehicles');
  const spanned = [viewedAt, ...covers.flatMap(({ startsAt, endsAt }) => [startsAt, endsAt])].map(
    (time) => inSofia(time).year,
  );
  const [first, last] = [Math.min(...spanned), Math.max(...spanned)];
  const years = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const newYear = (year: number): Date => startOfDay(`${year}-01-01`);
  const share = (from: Date, to: Date): string =>
    `${(100 * (+to - +from)) / (+newYear(last + 1) - +newYear(first))}%`;
  const left = (time: Date): string => share(newYear(first), time);
  const place = ({ startsAt, endsAt }: Span): object => ({
    left: left(startsAt),
    width: share(startsAt, endsAt),
  });
  const term = ({ startsAt, endsAt }: Span): string => `${formatTime(startsAt)} – ${formatTime(endsAt)}`;

  return (
    <Box sx={{ position: 'relative', height: 68, mx: 2, mb: 1.5 }}>
      {years
        .filter((_, index) => index % Math.ceil(years.length / MOST_LABELS) === 0)
        .map((year) => (
          <Box
            key={year}
            aria-hidden
            sx={{
              position: 'absolute',
              left: left(newYear(year)),
              top: 0,
              pt: 6,
              pl: 0.5,
              borderLeft: 1,
              borderColor: 'divider',
              color: 'text.secondary',
              fontSize: '0.8125rem',
            }}
          >
            {year}
          </Box>
        ))}
      {covers.toReversed().map((cover) => (
        <Link
          key={cover.policyId + term(cover)}
          href={policyHref(cover.policyId, cover.id)}
          title={`${cover.number}: ${term(cover)}`}
          sx={{ ...bar, ...place(cover), bgcolor: 'success.main', '&:hover': { bgcolor: 'success.dark' } }}
        />
      ))}
      {gaps.map((gap) => (
        <Box
          key={term(gap)}
          title={`${t('gap')}: ${term(gap)}`}
          sx={{ ...bar, ...place(gap), background: hatched }}
        />
      ))}
      <Box
        sx={{
          position: 'absolute',
          left: left(viewedAt),
          top: 0,
          height: 48,
          borderLeft: 2,
          pointerEvents: 'none',
        }}
      />
    </Box>
  );
}
