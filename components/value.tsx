import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Field } from '@/domain/fields';
import { formatDay, formatTime } from '@/domain/format-day';
import type { Place } from '@/domain/settlements';
import { Tag, type Tone } from './tag';
import { useWording } from './wording';

const unbroken = { whiteSpace: 'nowrap' } as const;

export function Blank(): ReactNode {
  return (
    <Box component="span" sx={{ color: 'text.secondary' }}>
      —
    </Box>
  );
}

/** A day, or an instant in Sofia time. */
export function When({ value }: { value: string | Date | null }): ReactNode {
  if (!value) return <Blank />;
  return <span style={unbroken}>{value instanceof Date ? formatTime(value) : formatDay(value)}</span>;
}

/** An exact decimal with its currency. */
export function Money({ amount, currency }: { amount: string | null; currency: string | null }): ReactNode {
  const locale = useLocale();
  if (amount === null) return <Blank />;
  return (
    <span style={unbroken}>
      {Number(amount).toLocaleString(locale, { minimumFractionDigits: 2 })} {currency}
    </span>
  );
}

export function Label({ field }: { field: string }): ReactNode {
  return useWording().field(field);
}

export function Code({ list, code }: { list: string; code: string | null }): ReactNode {
  const wording = useWording();
  return code ? wording.code(list, code) : <Blank />;
}

export function Country({ code }: { code: string }): ReactNode {
  return useWording().country(code);
}

export function OffenceCategory({ category }: { category: string }): ReactNode {
  return useWording().offence(category);
}

export function Status<T extends string>(props: {
  list: string;
  code: T;
  tones: Partial<Record<NoInfer<T>, Tone>>;
}): ReactNode {
  return (
    <Tag tone={props.tones[props.code]}>
      <Code list={props.list} code={props.code} />
    </Tag>
  );
}

/** A stored value, as its field says it reads. */
export function Value({
  field,
  value,
}: {
  field: Pick<Field, 'kind'> | undefined;
  value: unknown;
}): ReactNode {
  const t = useTranslations('record');
  const locale = useLocale();
  if (value === null || value === undefined || value === '') return <Blank />;
  const text = String(value);
  const kind = field?.kind;
  switch (kind?.type) {
    case 'date':
      return <When value={text} />;
    case 'time':
      return <When value={new Date(value as string | Date)} />;
    case 'flag':
      return t(value ? 'yes' : 'no');
    case 'country':
      return <Country code={text} />;
    case 'choice':
      return <Code list={kind.list} code={text} />;
    case 'amount':
      return (
        <span style={unbroken}>{Number(text).toLocaleString(locale, { minimumFractionDigits: 2 })}</span>
      );
  }
  if (kind?.type === 'text' && (kind.input === 'url' || kind.input === 'email')) {
    return (
      <Link
        component="a"
        href={kind.input === 'url' ? text : `mailto:${encodeURIComponent(text).replace('%40', '@')}`}
        rel="noreferrer"
      >
        {text}
      </Link>
    );
  }
  return <span style={{ whiteSpace: 'pre-line' }}>{text}</span>;
}

interface AddressProps {
  line: string | null;
  place: Place | null;
  postcode?: string | null;
  /** For an address abroad, which has no place. */
  city?: string | null;
  note?: string | null;
}

/** Annex 2, part 4. */
export function Address({ line, place, postcode, city, note }: AddressProps): ReactNode {
  const t = useTranslations('record');
  const wording = useWording();
  // An English address does not say whether a place is a town or a village.
  const kind = useLocale() === 'bg' && place?.kind;
  const town = [
    postcode ?? place?.postcode,
    kind && wording.code('settlementKind', kind),
    place?.name ?? city,
  ];
  const area = [
    place?.municipality && t('municipality', { name: place.municipality }),
    place?.province && t('province', { name: place.province }),
  ];
  const lines = [line, town.filter(Boolean).join(' '), area.filter(Boolean).join(', '), note].filter(Boolean);
  return lines.length > 0 ? <span style={{ whiteSpace: 'pre-line' }}>{lines.join('\n')}</span> : <Blank />;
}
