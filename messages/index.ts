import { createTranslator } from 'next-intl';
import * as accounts from './accounts';
import * as annual from './annual-tables';
import * as backups from './backup';
import * as bonusMalus from './bonus-malus';
import { type Locale, localise, type Localised } from './catalogue';
import { forTranslator } from './compile';
import * as common from './common';
import * as fromRegisters from './from-registers';
import * as imports from './imports';
import * as insurance from './insurance';
import * as itemised from './itemised';
import * as journal from './journal';
import * as letters from './letters';
import * as market from './market';
import * as registers from './registers';
import * as retention from './retention';
import * as settings from './settings';
import * as startup from './startup';
import * as policies from './policies';
import * as vehicles from './vehicles';
import * as mvr from './mvr';
import * as api from './api';
import * as reports from './reports';
import * as offences from './offences';
import * as claimsHistory from './claims-history';
import * as injured from './injured';
import * as uninsured from './uninsured';
import * as uninsuredScreens from './uninsured-screens';
import * as accidents from './accidents';
import * as claims from './claims';
import * as status from './status';
import * as tables from './tables';
import * as xml from './xml';

/** Each subject has a file. Its screens' text stays apart; its problems, events, fields and codes join shared lists. */
const catalogue = {
  ...common.text,
  ...registers.text,
  ...imports.text,
  ...settings.text,
  ...status.text,
  ...accounts.text,
  ...annual.text,
  ...bonusMalus.text,
  ...insurance.text,
  ...journal.text,
  ...retention.text,
  ...market.text,
  ...reports.text,
  ...fromRegisters.text,
  ...api.text,
  ...mvr.text,
  ...vehicles.text,
  ...policies.text,
  ...claims.text,
  ...accidents.text,
  ...injured.text,
  ...itemised.text,
  ...uninsured.text,
  ...uninsuredScreens.text,
  ...claimsHistory.text,
  ...offences.text,
  problems: {
    ...common.problems,
    ...registers.problems,
    ...imports.problems,
    ...tables.problems,
    ...xml.problems,
    ...letters.problems,
    ...settings.problems,
    ...startup.problems,
    ...backups.problems,
    ...accounts.problems,
    ...annual.problems,
    ...bonusMalus.problems,
    ...insurance.problems,
    ...journal.problems,
    ...retention.problems,
    ...reports.problems,
    ...api.problems,
    ...mvr.problems,
    ...vehicles.problems,
    ...policies.problems,
    ...claims.problems,
    ...accidents.problems,
    ...injured.problems,
    ...itemised.problems,
    ...uninsured.problems,
    ...claimsHistory.problems,
    ...offences.problems,
  },
  events: {
    ...registers.events,
    ...imports.events,
    ...settings.events,
    ...status.events,
    ...accounts.events,
    ...annual.events,
    ...bonusMalus.events,
    ...insurance.events,
    ...journal.events,
    ...retention.events,
    ...market.events,
    ...reports.events,
    ...fromRegisters.events,
    ...api.events,
    ...mvr.events,
    ...vehicles.events,
    ...policies.events,
    ...claims.events,
    ...accidents.events,
    ...injured.events,
    ...itemised.events,
    ...uninsured.events,
    ...claimsHistory.events,
    ...offences.events,
  },
  fields: {
    ...common.fields,
    ...registers.fields,
    ...imports.fields,
    ...settings.fields,
    ...accounts.fields,
    ...annual.fields,
    ...bonusMalus.fields,
    ...insurance.fields,
    ...journal.fields,
    ...retention.fields,
    ...market.fields,
    ...reports.fields,
    ...api.fields,
    ...mvr.fields,
    ...vehicles.fields,
    ...policies.fields,
    ...claims.fields,
    ...accidents.fields,
    ...injured.fields,
    ...itemised.fields,
    ...uninsured.fields,
    ...claimsHistory.fields,
    ...offences.fields,
  },
  codes: {
    ...common.codes,
    ...registers.codes,
    ...imports.codes,
    ...accounts.codes,
    ...status.codes,
    ...annual.codes,
    ...bonusMalus.codes,
    ...insurance.codes,
    ...journal.codes,
    ...retention.codes,
    ...market.codes,
    ...reports.codes,
    ...fromRegisters.codes,
    ...api.codes,
    ...mvr.codes,
    ...vehicles.codes,
    ...policies.codes,
    ...claims.codes,
    ...accidents.codes,
    ...injured.codes,
    ...itemised.codes,
    ...uninsured.codes,
    ...claimsHistory.codes,
    ...offences.codes,
  },
};

export type Messages = Localised<typeof catalogue>;

/** The catalogue of journal events: a use case cannot name one that the auditor could not read. */
export type JournalEvent = keyof Messages['events'];

export const messages: Record<Locale, Messages> = {
  bg: localise(catalogue, 'bg'),
  en: localise(catalogue, 'en'),
};

export function isProblemCode(code: string): boolean {
  return Object.hasOwn(catalogue.problems, code);
}

const translators = {
  bg: createTranslator({
    locale: 'bg',
    timeZone: 'Europe/Sofia',
    messages: forTranslator<Record<string, string>>(messages.bg.problems),
  }),
  en: createTranslator({
    locale: 'en',
    timeZone: 'Europe/Sofia',
    messages: forTranslator<Record<string, string>>(messages.en.problems),
  }),
};

export function describeProblem(
  { code, params }: { code: string; params?: Record<string, string | number> | null },
  locale: Locale,
): string {
  return translators[locale](code, params ?? {});
}

export function fieldLabel(field: string, locale: Locale): string {
  const labels: Record<string, string> = messages[locale].fields;
  return labels[field] ?? field;
}

export function codeLabel(list: string, code: string, locale: Locale): string {
  const lists: Record<string, Record<string, string>> = messages[locale].codes;
  return lists[list]?.[code] ?? code;
}
