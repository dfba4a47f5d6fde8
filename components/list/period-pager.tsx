import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

type Period = string | number;

/** Moves a grid of months or years, whose address names the latest one as `until`. */
export function PeriodPager({ earlier, later }: { earlier: Period; later: Period | null }): ReactNode {
  const t = useTranslations('list');
  return (
    <div>
      <Button size="small" href={`?until=${earlier}`}>
        {t('earlier')}
      </Button>
      {later && (
        <Button size="small" href={`?until=${later}`}>
          {t('later')}
        </Button>
      )}
    </div>
  );
}
