import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { JsonSchema } from '@/app/_openapi/json-schema';

/** A longer list, such as that of countries, is left to the field's description. */
const MOST_VALUES = 20;

/** Set once around the lists: with thousands of fields, a styled component for each makes the page slow. */
export const schemaStyles = {
  '& ul': { listStyle: 'none', m: 0, p: 0, pl: 1.5, borderLeft: 2, borderColor: 'divider' },
  '& details p': { typography: 'body2', my: 0.5, overflowWrap: 'anywhere' },
  '& details code': { color: 'text.secondary', mr: 0.5 },
  '& details b': { fontFamily: 'monospace', mr: 0.5 },
  '& details em': { color: 'error.dark', fontStyle: 'normal' },
};

function optionsOf(schema: JsonSchema): JsonSchema[] {
  return (schema.anyOf ?? schema.oneOf)?.flatMap(optionsOf) ?? [schema];
}

/** Such as `string (date) | null` or `integer 1–99`. */
function typeOf(schema: JsonSchema): string {
  const names = optionsOf(schema).flatMap(({ type, format, maxLength, minimum, maximum, items, ...rest }) => {
    const values = rest.const === undefined ? rest.enum : [rest.const];
    if (values && values.length <= MOST_VALUES) return values.map(String);
    if (items) return `[${typeOf(items as JsonSchema)}]`;
    const [first = 'any', ...others] = [type ?? []].flat();
    const bounds = maximum === undefined ? maxLength && `≤ ${maxLength}` : `${minimum ?? ''}–${maximum}`;
    return [[first, format && `(${format})`, bounds].filter(Boolean).join(' '), ...others];
  });
  return [...new Set(names)].join(' | ');
}

/** The objects that a value may be, or may be a list of. */
function objectsOf(schema: JsonSchema): JsonSchema[] {
  return optionsOf(schema).flatMap((option) =>
    option.items ? objectsOf(option.items as JsonSchema) : option.properties ? [option] : [],
  );
}

function variantName({ title, properties = {} }: JsonSchema): string | undefined {
  const tag = Object.values(properties as Record<string, JsonSchema>).find(
    (field) => field.const !== undefined,
  );
  return title ?? (tag && String(tag.const));
}

export function Property({
  name,
  schema,
  required,
}: {
  name: string;
  schema: JsonSchema;
  required?: boolean;
}): ReactNode {
  const t = useTranslations('apiReference');
  const notes = [schema.title, schema.description ?? optionsOf(schema)[0]?.description].filter(Boolean);
  return (
    <p>
      <b>{name}</b> <code>{typeOf(schema)}</code> {required && <em>{t('required')}</em>}
      {notes.length > 0 && ` · ${notes.join('. ')}`}
    </p>
  );
}

/** The fields of a body or an answer, nested as they are in JSON. */
export function SchemaList({ schema, isInput }: { schema: JsonSchema; isInput?: boolean }): ReactNode {
  const t = useTranslations('apiReference');
  const objects = objectsOf(schema);
  return objects.map((object, index) => {
    const fields = (
      <ul key={index}>
        {Object.entries(object.properties as Record<string, JsonSchema>).map(([name, field]) => (
          <li key={name}>
            <Property name={name} schema={field} required={isInput && object.required?.includes(name)} />
            <SchemaList schema={field} isInput={isInput} />
          </li>
        ))}
      </ul>
    );
    if (objects.length === 1) return fields;
    return (
      <details key={index}>
        <summary>{t('variant', { name: variantName(object) ?? index + 1 })}</summary>
        {fields}
      </details>
    );
  });
}
