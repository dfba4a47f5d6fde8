import Box from '@mui/material/Box';
import { useMessages, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/facts';
import { Blank, Code, When } from '@/components/value';
import { isDay } from '@/domain/time';
import { Aside, EventName, ExactTime } from '../entry-parts';

const SHOWN_ITEMS = 30;

const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

/** A policy's cover, as PostgreSQL writes a range of instants. */
const RANGE = /^\["([^"]+)","([^"]+)"\)$/;

/** The lists of codes for a name, where they are not called as it is. */
const LISTS = new Map([
  ['outcome', ['journalOutcome', 'rowOutcome']],
  ['format', ['tableFormat']],
  ['kind', ['importKind', 'journalFault', 'itemisedKind', 'policyKind']],
  ['ground', ['caseReason']],
  ['origin', ['journalOrigin']],
  ['source', ['dataSource']],
  ['type', ['objectType', 'messageType']],
  ['status', ['insurerStatus', 'carrierStatus', 'recordStatus']],
  ['state', ['importState']],
]);

/** The text may be anything that a caller sent, so only a list's own keys count. */
function Coded({ name, text }: { name: string; text: string }): ReactNode {
  const codes: Record<string, object> = useMessages().codes;
  const list = [name, ...(LISTS.get(name) ?? [])].find(
    (each) => Object.hasOwn(codes, each) && Object.hasOwn(codes[each] ?? {}, text),
  );
  return list ? <Code list={list} code={text} /> : text;
}

/** Labels any name that an entry may hold. Retention counts by the names of tables. */
export function useTerms(): (name: string) => string {
  const { fields, journalTerms, codes } = useMessages();
  const sources: Record<string, string>[] = [fields, journalTerms, codes.retentionCategory];
  return (name) => sources.find((labels) => Object.hasOwn(labels, name))?.[name] ?? name;
}

function Cover({ range }: { range: string }): ReactNode {
  const t = useTranslations('journal');
  if (range === 'empty') return t('noCover');
  const [from, to] = (RANGE.exec(range) ?? []).slice(1).map((bound) => new Date(bound));
  if (!from?.getTime() || !to?.getTime()) return range;
  return (
    <>
      <When value={from} /> – <When value={to} />
    </>
  );
}

/** Only the outermost object has room for two columns. */
function Parts({ of, isInner }: { of: object; isInner: boolean }): ReactNode {
  const term = useTerms();
  const parts: [string, unknown][] = Object.entries(of);
  if (parts.length === 0) return <Blank />;
  if (!isInner) {
    return (
      <Facts>
        {parts.map(([key, inner]) => (
          <Fact key={key} label={term(key)}>
            <StoredValue name={key} value={inner} />
          </Fact>
        ))}
      </Facts>
    );
  }
  return parts.map(([key, inner]) => (
    <Box key={key} sx={{ '& > div': { pl: 2 } }}>
      <Box component="span" sx={{ color: 'text.secondary' }}>
        {term(key)}:
      </Box>{' '}
      <StoredValue name={key} value={inner} />
    </Box>
  ));
}

/** Any JSON of a condition or an answer, with its names labelled and its codes and dates worded. */
export function StoredValue({ name = '', value }: { name?: string; value: unknown }): ReactNode {
  const t = useTranslations();
  const term = useTerms();
  if (value === null || value === '') return <Blank />;
  if (typeof value === 'boolean') return t(value ? 'record.yes' : 'record.no');
  if (Array.isArray(value)) {
    return (
      <Box sx={{ display: 'grid', gap: 1, '& > * + *': { pt: 1, borderTop: 1, borderColor: 'divider' } }}>
        {value.slice(0, SHOWN_ITEMS).map((item: unknown, index) => (
          <div key={index}>
            <StoredValue name={name} value={item} />
          </div>
        ))}
        {value.length > SHOWN_ITEMS && (
          <Aside>{t('journal.more', { count: value.length - SHOWN_ITEMS })}</Aside>
        )}
      </Box>
    );
  }
  if (typeof value === 'object') return <Parts of={value} isInner={name !== ''} />;
  const text = String(value);
  if (isDay(text)) return <When value={text} />;
  if (INSTANT.test(text) && Date.parse(text)) return <ExactTime at={new Date(text)} />;
  if (name === 'cover') return <Cover range={text} />;
  if (name === 'event') return <EventName event={text} />;
  return name === 'sort' ? term(text) : <Coded name={name} text={text} />;
}
