import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Fields } from '@/domain/fields';
import { TextBox } from '../form/text-box';
import { type Option, useWording } from '../wording';
import { hrefWith, type Query } from './query';

interface Props {
  /** One input for each: a picker where the field has options, and a text box otherwise. */
  fields: Fields;
  query: Query;
  /** For pickers whose options are records, not codes. */
  choices?: Record<string, Option[]>;
  /** Filters that a link sets and no input shows, with the text of their tags. */
  others?: Record<string, string>;
}

const row = { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1.5 };

/** A plain form, so a list works before its scripts load, and its state can be bookmarked. */
export function Filters({ fields, query, choices = {}, others = {} }: Props): ReactNode {
  const t = useTranslations();
  const wording = useWording();
  const inputs = Object.entries(fields).map(([name, field]) => ({
    name,
    field,
    options: choices[name] ?? wording.options(field),
  }));
  const tags = [
    ...inputs.map(({ name, options }) => {
      const value = options?.find((option) => option.value === query[name])?.label ?? query[name];
      return { name, text: `${wording.field(name)}: ${value}` };
    }),
    ...Object.entries(others).map(([name, text]) => ({ name, text })),
  ].filter(({ name }) => query[name]);

  return (
    <Box>
      <Box component="form" role="search" key={JSON.stringify(query)} sx={row}>
        {['sort', 'order', ...Object.keys(others)].map(
          (name) => query[name] && <input key={name} type="hidden" name={name} value={query[name]} />,
        )}
        {inputs.map(({ name, field, options }) => (
          <TextBox
            key={name}
            id={`filter-${name}`}
            name={name}
            label={wording.field(name)}
            defaultValue={query[name] ?? ''}
            options={options && [{ value: '', label: t('list.any') }, ...options]}
            type={name === 'q' ? 'search' : undefined}
            placeholder={['date', 'time'].includes(field.kind.type) ? t('form.dateHint') : undefined}
            sx={
              name === 'q'
                ? { flex: '3 1 10rem' }
                : {
                    flex: options ? '1 1 7.5rem' : '0 1 10rem',
                    // A floating label takes no room of its own, and would be cut off.
                    minWidth: `min(100%, ${wording.field(name).length * 0.85 + 4}ch)`,
                    maxWidth: { sm: '16rem' },
                  }
            }
          />
        ))}
        <Button type="submit" variant="outlined" sx={{ height: 40 }}>
          {t('list.apply')}
        </Button>
      </Box>
      {tags.length > 0 && (
        <Box sx={{ ...row, gap: 1, mt: 1.5 }}>
          {tags.map(({ name, text }) => (
            <Link
              key={name}
              href={hrefWith(query, { [name]: null })}
              aria-label={t('list.remove', { filter: text })}
              underline="none"
              sx={{
                px: 1.25,
                py: 0.25,
                borderRadius: 4,
                bgcolor: '#dfeaf7',
                color: 'primary.dark',
                overflowWrap: 'anywhere',
              }}
            >
              {text} ×
            </Link>
          ))}
          <Link href="?">{t('list.clear')}</Link>
        </Box>
      )}
    </Box>
  );
}
