import Box from '@mui/material/Box';
import { useMessages, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/facts';
import { Blank, Code, When } from '@/components/value';
import { isDay } from '@/domain/time';
import { Aside, EventName, ExactTime } from '../entry-parts';

const SHOWN_ITEMS = 30;

const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

/** The lists of codes for a name, where they are not called as it is. */
const LISTS = new Map([
  ['outcome', ['journalOutcome', 'rowOutcome']],
  ['format', ['tableFormat']],
  ['kind', ['importKind', 'journalFault']],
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

/** Labels any name that an entry may hold. */
export function useTerms(): (name: string) => string {
  const { fields, journalTerms } = useMessages();
  const labels = new Map<string, string>(Object.entries({ ...journalTerms, ...fields }));
  return (name) => labels.get(name) ?? name;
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
  if (typeof value === 'object') {
    return (
      <Facts>
        {Object.entries(value).map(([key, inner]: [string, unknown]) => (
          <Fact key={key} label={term(key)}>
            <StoredValue name={key} value={inner} />
          </Fact>
        ))}
      </Facts>
    );
  }
  const text = String(value);
  if (isDay(text)) return <When value={text} />;
  if (INSTANT.test(text) && Date.parse(text)) return <ExactTime at={new Date(text)} />;
  if (name === 'event') return <EventName event={text} />;
  return name === 'sort' ? term(text) : <Coded name={name} text={text} />;
}
