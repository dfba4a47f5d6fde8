import { described, type Level, membersOf, ruleOf, type Series } from '@/domain/itemised/attributes';
import type { ReportKind } from '@/domain/itemised/reports';
import { patterned, values as v, type ValueType } from '@/domain/itemised/values';
import { QUARTER_PATTERN } from '@/domain/quarters';

/** An attribute of an XML element. The reader and the XSD both follow these. */
interface Member {
  type: ValueType;
  /** Cited for a bad value. */
  rule: string;
  /** Cited if it is absent. Without one, it is optional. */
  requiredBy?: string;
}

export type Members = Record<string, Member>;

export const rootNames: Record<ReportKind, string> = {
  regular: 'regularReport',
  'gap-filling': 'gapFillingReport',
  corrective: 'correctiveReport',
  transfer: 'transferReport',
};

function required(type: ValueType, rule: string): Member {
  return { type, rule, requiredBy: rule };
}

const insurer = required(v.insurerCode, 'III.1.1');
const quarter = required(patterned('quarter', QUARTER_PATTERN, '2026Q1'), 'I.2.2');
const callNumber = patterned('callNumber', '[1-9][0-9]{0,8}', '12');

export const rootMembers: Record<ReportKind, Members> = {
  regular: { insurer, quarter },
  'gap-filling': { insurer, quarter, call: required(callNumber, 'I.2.3') },
  corrective: { insurer },
  transfer: {
    insurer,
    call: required(callNumber, 'I.2.5'),
    from: required(v.insurerCode, 'III.1.6'),
    on: required(v.day, 'III.1.6'),
  },
};

function deletion(kind: ReportKind): Members {
  return kind === 'corrective'
    ? { delete: { type: patterned('true', 'true', 'true'), rule: 'III.1.3' } }
    : {};
}

/** A constant is optional here, since only a record's first report must have it. */
export function recordMembers(kind: ReportKind, level: Level): Members {
  if (kind === 'transfer') return { id: required(v.text, 'III.1.6'), newId: required(v.text, 'III.1.6') };
  const { constants, series } = described[level];
  const own = Object.entries(constants).map(([name, each]): [string, Member] => [
    name,
    { type: each.type, rule: ruleOf(each) },
  ]);
  const id = required(v.text, ruleOf(series.identifier ?? { field: '' }));
  return { id, ...Object.fromEntries(own), ...deletion(kind) };
}

/** III.1.5: a value, its day, its currency and its partner come together. */
export function entryMembers(kind: ReportKind, series: Series): Members {
  const { type, isMoney, hasDefaultDay, partner } = series;
  const paired = (of: ValueType): Member => ({ type: of, rule: ruleOf(series), requiredBy: 'III.1.5' });
  const { day, value } = membersOf(series);
  return {
    [day]: hasDefaultDay ? { type: v.day, rule: ruleOf(series) } : paired(v.day),
    [value]: paired(type),
    ...(isMoney && { currency: paired({ ...v.currency, missing: type.missing }) }),
    ...(partner && { [partner.name]: paired(partner.type) }),
    ...deletion(kind),
  };
}

/** III.1.6: a transfer holds identifiers and nothing else. */
export function seriesOf(kind: ReportKind, level: Level): [string, Series][] {
  return kind === 'transfer' ? [] : Object.entries(described[level].series);
}
