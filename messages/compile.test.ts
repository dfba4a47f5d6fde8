import format from '@eloqnt/icu-minify/format';
import { createTranslator } from 'next-intl';
import { expect, test } from 'vitest';
import { messages } from '.';
import { locales } from './catalogue';
import { compileMessages } from './compile';

function flatten(tree: object): unknown[] {
  return Object.values(tree).flatMap((value) =>
    typeof value === 'string' || Array.isArray(value) ? [value] : flatten(value),
  );
}

test.each(locales)('the screens word every message in %s as the command does', (locale) => {
  const sources = flatten(messages[locale]) as string[];
  const compiled = flatten(compileMessages(messages[locale])) as Parameters<typeof format>[0][];
  const formatters = {
    getDateTimeFormat: Intl.DateTimeFormat,
    getNumberFormat: Intl.NumberFormat,
    getPluralRules: (...args: ConstructorParameters<typeof Intl.PluralRules>) =>
      new Intl.PluralRules(...args),
  };
  const options = {
    formatters,
    timeZone: 'UTC',
    formats: { date: { medium: { dateStyle: 'medium' } } },
  } as const;
  const differing = sources.filter((text, index) => {
    if (!text.includes('{')) return compiled[index] !== text;
    const values = Object.fromEntries([...text.matchAll(/\{(\w+)[,}]/g)].map(([, name]) => [name, 12345]));
    const t = createTranslator({ locale, timeZone: 'UTC', messages: { text } });
    return !/, date/.test(text) && format(compiled[index]!, locale, values, options) !== t('text', values);
  });
  expect(differing).toEqual([]);
});

test('compiled messages are plain objects, or no page could pass them to the browser', () => {
  const prototypes = new Set<unknown>();
  JSON.stringify(compileMessages(messages.bg), (_, value: unknown) => {
    if (typeof value === 'object' && value) prototypes.add(Object.getPrototypeOf(value));
    return value;
  });
  expect(prototypes).toEqual(new Set([Object.prototype, Array.prototype]));
});
