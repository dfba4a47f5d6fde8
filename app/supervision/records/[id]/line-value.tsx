import Box from '@mui/material/Box';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Code, Money, When } from '@/components/value';
import { described } from '@/domain/itemised/attributes';
import { FOREIGN, PENDING } from '@/domain/itemised/values';
import type { Line } from '@/domain/market/records';
import { formatDay } from '@/domain/time';

export function Muted({ children }: { children: ReactNode }): ReactNode {
  return (
    <Box component="span" sx={{ color: 'text.secondary' }}>
      {children}
    </Box>
  );
}

export function LineLabel({ line }: { line: Line }): ReactNode {
  return <Code list={`${line.level}Attribute`} code={line.attribute} />;
}

/** A reported value in words, with whatever travels with it (III.1.5). */
export function LineValue({ line }: { line: Line }): ReactNode {
  const t = useTranslations('reportedRecords');
  const { days, until } = line;
  return (
    <>
      <OwnValue {...line} />
      {days !== undefined && `, ${days === null ? t('daysMissing') : t('days', { days })}`}
      {until && `, ${until === PENDING ? t('pending') : t('until', { day: formatDay(until) })}`}
    </>
  );
}

function OwnValue({ level, attribute, value, currency }: Line): ReactNode {
  const t = useTranslations('reportedRecords');
  const { constants, series } = described[level];
  const type = (constants[attribute] ?? series[attribute])?.type;
  if (value === null) return <Muted>{t('missing')}</Muted>;
  if (currency) return <Money amount={value} currency={currency} />;
  if (value === FOREIGN && type?.name !== 'text') return t('foreign');
  if (type?.codes) return <Code list={type.name} code={value} />;
  if (type?.name === 'day') return <When value={value} />;
  return type?.name === 'monthAndDay' ? `${value.slice(3)}.${value.slice(0, 2)}` : value;
}
