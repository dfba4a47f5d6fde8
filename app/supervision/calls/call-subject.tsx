import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { formatDay } from '@/domain/format-day';
import type { Call } from '@/services/itemised/list-calls';

type Subject = Pick<Call, 'quarter' | 'cedingInsurerCode' | 'transferOn' | 'reason'>;

export function CallSubject({
  call: { quarter, cedingInsurerCode, transferOn, reason },
}: {
  call: Subject;
}): ReactNode {
  const t = useTranslations('calls');
  return (
    <>
      <div>
        {transferOn
          ? t('transfer', { insurer: cedingInsurerCode ?? '', day: formatDay(transferOn) })
          : t('gap-filling', { quarter: quarter ?? '' })}
      </div>
      <Typography
        variant="body2"
        sx={{ color: 'text.secondary', overflowWrap: 'anywhere', whiteSpace: 'pre-line', minWidth: '14rem' }}
      >
        {reason}
      </Typography>
    </>
  );
}
