import { createTranslator } from 'next-intl';
import * as accidents from './accidents';
import * as accounts from './accounts';
import * as annualTables from './annual-tables';
import * as api from './api';
import * as backup from './backup';
import * as bonusMalus from './bonus-malus';
import * as carriers from './carriers';
import { joinSubjects, type Locale, localise, type Localised } from './catalogue';
import * as claims from './claims';
import * as claimsHistory from './claims-history';
import * as codes from './codes';
import * as common from './common';
import { forTranslator } from './compile';
import * as cover from './cover';
import * as exemptVehicles from './exempt-vehicles';
import * as fromRegisters from './from-registers';
import * as home from './home';
import * as imports from './imports';
import * as injured from './injured';
import * as insurers from './insurers';
import * as itemised from './itemised';
import * as journal from './journal';
import * as journalTerms from './journal-terms';
import * as letters from './letters';
import * as licensing from './licensing';
import * as market from './market';
import * as outgoing from './messages';
import * as mvr from './mvr';
import * as navigation from './navigation';
import * as offences from './offences';
import * as policies from './policies';
import * as policiesAbroad from './policies-abroad';
import * as policyProblems from './policy-problems';
import * as premiumIncome from './premium-income';
import * as representatives from './representatives';
import * as retention from './retention';
import * as runOff from './run-off';
import * as scales from './scales';
import * as settings from './settings';
import * as settlements from './settlements';
import * as startup from './startup';
import * as status from './status';
import * as stickers from './stickers';
import * as tables from './tables';
import * as uninsured from './uninsured';
import * as uninsuredScreens from './uninsured-screens';
import * as vehicles from './vehicles';
import * as xml from './xml';

const subjects = [
  accidents,
  accounts,
  annualTables,
  api,
  backup,
  bonusMalus,
  carriers,
  claims,
  claimsHistory,
  codes,
  common,
  cover,
  exemptVehicles,
  fromRegisters,
  home,
  imports,
  injured,
  insurers,
  itemised,
  journal,
  journalTerms,
  letters,
  licensing,
  market,
  outgoing,
  mvr,
  navigation,
  offences,
  policies,
  policiesAbroad,
  policyProblems,
  premiumIncome,
  representatives,
  retention,
  runOff,
  scales,
  settings,
  settlements,
  startup,
  status,
  stickers,
  tables,
  uninsured,
  uninsuredScreens,
  vehicles,
  xml,
] as const;

/** Each subject has a file. Its screens' text stays apart; its problems, events, fields and codes join shared lists. */
const catalogue = {
  ...joinSubjects(subjects, 'text'),
  problems: joinSubjects(subjects, 'problems'),
  events: joinSubjects(subjects, 'events'),
  fields: joinSubjects(subjects, 'fields'),
  codes: joinSubjects(subjects, 'codes'),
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
