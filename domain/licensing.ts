import type { z } from 'zod';
import type { Calendar } from './calendar';
import * as f from './fields';
import {
  hostContactFields,
  insurerDetailFields,
  insurerKeyFields,
  hasLostHomeLicence,
  type Licence,
  lineField,
} from './insurers';
import { record } from './record';
import type { FieldProblem } from './refusal';
import type { Settings } from './settings';
import { addDays, type Day } from './time';

export const licensingActions = ['granted', 'withdrawn', 'notified', 'ceased'] as const;

/** One licensing change, as KFN reports it (art. 16(1)). */
export const licensingSchema = record(
  {
    ...insurerKeyFields,
    action: f.choice('action', licensingActions, {
      granted: ['издаден', 'издаване'],
      withdrawn: ['отнет', 'отнемане'],
      notified: ['уведомление'],
      ceased: ['прекратена', 'прекратяване'],
    }),
    line: lineField,
    decidedOn: f.day,
    effectiveOn: f.day.orEmpty(),
    decisionNumber: f.reference().orEmpty(),
    hostCountry: f.memberState.orEmpty(),
    name: f.text().orEmpty(),
    ...insurerDetailFields,
    ...hostContactFields,
  },
  ({ country, hostCountry }) =>
    country &&
    country !== 'BG' &&
    isAbroad(hostCountry) && { field: 'hostCountry', code: 'host-of-foreign-insurer' },
  ({ country, action, hostCountry }) =>
    country === 'BG' &&
    action === 'notified' &&
    !isAbroad(hostCountry) && { field: 'hostCountry', code: 'host-country-needed' },
  ({ country, hostCountry, regime }) =>
    country &&
    regime &&
    (country === 'BG' && !isAbroad(hostCountry)) !== (regime === 'domestic') && {
      field: 'regime',
      code: 'wrong-regime',
    },
);

export type LicensingChange = z.output<typeof licensingSchema>;

function isAbroad(hostCountry: string | null | undefined): boolean {
  return !!hostCountry && hostCountry !== 'BG';
}

/** Art. 16(2): one working day for a Bulgarian insurer, and three for one from another member state. */
export function noticeDueOn(
  { country, decidedOn }: Pick<LicensingChange, 'country' | 'decidedOn'>,
  calendar: Calendar,
  settings: Settings,
): Day {
  const days = country === 'BG' ? settings.domesticNoticeWorkingDays : settings.foreignNoticeWorkingDays;
  return calendar.afterWorkingDays(decidedOn, days);
}

export type Term = Pick<Licence, 'line' | 'hostCountry' | 'hostRegime' | 'validFrom' | 'validTo'>;

/** A change opens one licence, or sets the last day of the one that it names (`term`) and of all that end with it. */
export type Effect<T extends Term> =
  { opens: Term } | { term: T; closes: T[]; validTo: Day } | { refused: FieldProblem };

type Decision = Pick<
  LicensingChange,
  'action' | 'line' | 'decidedOn' | 'effectiveOn' | 'hostCountry' | 'regime'
>;

/** What a change does to an insurer's licences. It holds from the start of its effective day. */
export function effectOf<T extends Term>(change: Decision, licences: readonly T[]): Effect<T> {
  const from = change.effectiveOn ?? change.decidedOn;
  const hostCountry = change.hostCountry ?? 'BG';
  const hostRegime = isAbroad(hostCountry) && change.regime !== 'domestic' ? change.regime : null;
  const running = licences.filter(
    ({ line, validFrom, validTo }) =>
      line === change.line && (validTo === null || (validTo >= from && validTo >= validFrom)),
  );
  const inHost = running.filter(
    (held) => held.hostCountry === hostCountry && (!hostRegime || held.hostRegime === hostRegime),
  );

  if (opensLicence(change)) {
    if (isAbroad(hostCountry) && !hostRegime) return { refused: { field: 'regime', code: 'required' } };
    if (isAbroad(hostCountry) && hasLostHomeLicence(licences, change.line, from))
      return { refused: { field: 'action', code: 'no-home-licence' } };
    if (inHost.length > 0) return { refused: { field: 'action', code: 'already-licensed' } };
    return { opens: { line: change.line, hostCountry, hostRegime, validFrom: from, validTo: null } };
  }
  const [term] = inHost;
  if (!term) return { refused: { field: 'action', code: 'nothing-to-withdraw' } };
  // Business abroad rests on the home licence, and ends with it.
  const closes = isAbroad(hostCountry) ? inHost : running;
  if (!isAbroad(hostCountry) && inHost.some(({ validFrom }) => validFrom >= from)) {
    return { refused: { field: 'effectiveOn', code: 'withdrawn-before-start' } };
  }
  return { term, closes, validTo: addDays(from, -1) };
}

/** Business abroad that is closed before it began ends on the day before its first, and so holds on no day. */
export function lastDayOnClosing({ validFrom }: Term, validTo: Day): Day {
  return validTo < validFrom ? addDays(validFrom, -1) : validTo;
}

export function opensLicence({ action }: Pick<LicensingChange, 'action'>): boolean {
  return action === 'granted' || action === 'notified';
}
