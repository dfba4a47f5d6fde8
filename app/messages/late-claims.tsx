import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { formatDay } from '@/domain/format-day';
import type { Lateness } from '@/domain/messages';

const SHOWN = 5;

export function LateClaims({ insurerCode, insurerName, count, claims }: Lateness): ReactNode {
  const t = useTranslations('claims');
  return (
    <>
      <Link href={`/claims?insurerCode=${insurerCode}&flag=late`}>
        {t('late', { insurer: insurerName, count })}
      </Link>
      {claims.slice(0, SHOWN).map(({ id, number, dueOn }, index) => (
        <div key={index}>
          <Link href={`/claims/${id}`}>{number}</Link>, {t('dueOn', { day: formatDay(dueOn) })}
        </div>
      ))}
    </>
  );
}
