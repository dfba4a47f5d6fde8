import { type SQL, sql } from 'drizzle-orm';
import countries from 'i18n-iso-countries/index.js';
import { countryName } from '@/domain/countries';
import type { FieldKind } from '@/domain/fields';
import type { Actor } from '@/domain/permissions';
import { snakeCase } from '@/domain/record';
import { type Day, dayOf } from '@/domain/time';
import type { Column } from '@/formats/table/types';
import { codeLabel, fieldLabel } from '@/messages';
import { type Locale, locales } from '@/messages/catalogue';
import { now } from '../clock';
import type { ImportKind, Register } from './import-kind';

/** Names in use that the runtime's own list does not give. */
const COUNTRY_SYNONYMS: Record<string, string[]> = {
  BG: ['Република България', 'Republic of Bulgaria'],
  CZ: ['Чешка република', 'Czech Republic'],
  GR: ['EL'],
  IE: ['Ейре'],
  NL: ['Холандия', 'Holland', 'The Netherlands'],
  SK: ['Словашка република', 'Slovak Republic'],
};

function countryLabels(code: string): string[] {
  const names = locales.map((locale) => countryName(code, locale));
  return [...names, countries.alpha2ToAlpha3(code) ?? code, ...(COUNTRY_SYNONYMS[code] ?? [])];
}

function columnType(kind: FieldKind): Pick<Column, 'type' | 'choices' | 'currencyColumn'> {
  const choices = (codes: readonly string[], labels: (code: string) => string[]): Column['choices'] =>
    Object.fromEntries(codes.map((code) => [code, labels(code)]));
  switch (kind.type) {
    case 'country':
      return { type: 'choice', choices: choices(kind.values, countryLabels) };
    case 'choice':
      return {
        type: 'choice',
        choices: choices(kind.values, (code) => [
          ...locales.map((locale) => codeLabel(kind.list, code, locale)),
          ...(kind.synonyms?.[code] ?? []),
        ]),
      };
    case 'settlement':
      return { type: 'identifier' };
    case 'amount':
      return { type: 'amount', currencyColumn: kind.currencyField && snakeCase(kind.currencyField) };
    default:
      return { type: kind.type };
  }
}

/** A kind's columns, as the file readers and writers take them. */
export function columnsOf({ schema, synonyms }: Pick<ImportKind, 'schema' | 'synonyms'>): Column[] {
  return Object.entries(schema.shape).map(([field, { kind, required }]) => ({
    name: snakeCase(field),
    required,
    labels: [...locales.map((locale) => fieldLabel(field, locale)), ...(synonyms?.[snakeCase(field)] ?? [])],
    ...columnType(kind),
  }));
}

/** The same under their labels, for a file that a person fills in. */
export function labelledColumns(kind: ImportKind, locale: Locale): Pick<Column, 'name' | 'type'>[] {
  return columnsOf(kind).map(({ name, type, labels }) => ({
    name: labels[locales.indexOf(locale)] ?? name,
    type,
  }));
}

export const SQL_TYPES: Record<Column['type'], string> = {
  text: 'text collate bulgarian',
  identifier: 'text',
  choice: 'text',
  date: 'date',
  time: 'timestamptz(3)',
  amount: 'numeric(14, 2)',
  integer: 'integer',
  flag: 'boolean',
};

export function columnNames({ schema }: Register): string[] {
  return Object.keys(schema.shape).map(snakeCase);
}

export function commaList(items: SQL[]): SQL {
  return sql.join(items, sql`, `);
}

/** `alias.column`, or the bare column. Names come from the code, never from a file. */
export function column(name: string, alias?: string): SQL {
  return alias ? sql`${sql.identifier(alias)}.${sql.identifier(name)}` : sql`${sql.identifier(name)}`;
}

/** A column of the records called `c`, as an export writes it. */
export function asText({ name, type }: Column): SQL {
  const value = column(name, 'c');
  const text =
    type === 'time'
      ? sql`to_char(${value} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`
      : sql`${value}::text`;
  return sql`${text} as ${column(name)}`;
}

export function columnList(names: string[], alias?: string): SQL {
  return commaList(names.map((name) => column(name, alias)));
}

/** The values that identify a record, in the form in which they are compared. */
export function keyOf(kind: ImportKind, alias: string): SQL {
  const isText = (name: string): boolean =>
    Object.entries(kind.schema.shape).some(
      ([field, { kind }]) => snakeCase(field) === name && kind.type === 'text',
    );
  return commaList([
    ...kind.key.map((name) =>
      isText(name) ? sql`lower(${column(name, alias)} collate bulgarian)` : column(name, alias),
    ),
    ...(kind.optionalKey ?? []).map((name) => sql`coalesce(${column(name, alias)}::text, '')`),
  ]);
}

/** The register as rows of the file, cut down to what the actor may see. */
export function currentRecords(kind: Register, actor: Actor, on: Day = dayOf(now())): SQL {
  const all = kind.currentFor?.(actor, on) ?? kind.current ?? sql`select * from ${kind.tables[0]}`;
  if (!actor.insurerId) return sql`(${all})`;
  return sql`(select * from (${all}) records where ${kind.scope?.(actor.insurerId) ?? sql`true`})`;
}
