import { described, type Level, membersOf } from '@/domain/itemised/attributes';
import type { Entry, Facts } from '@/domain/itemised/facts';
import type { ReportHeader } from '@/domain/itemised/reports';
import { DECLARATION, element, tag } from '../xml/write';
import { rootNames } from './layout';

/** Only a corrective report may have `isDeleted`. */
export interface OutgoingRecord extends Pick<Facts, 'constants'> {
  level: Level;
  id: string;
  isDeleted?: true;
  series: Record<string, (Entry & { isDeleted?: true })[]>;
  subClaims?: OutgoingRecord[];
}

function linesOf({ level, id, isDeleted, constants, series, subClaims = [] }: OutgoingRecord): string[] {
  const own = Object.entries(described[level].constants).map(
    ([name, { type }]): [string, string | undefined] => {
      const value = constants[name];
      return [name, value === null ? type.missing : value];
    },
  );
  const entries = Object.entries(described[level].series).flatMap(([name, each]) => {
    const members = membersOf(each);
    return (series[name] ?? []).map((entry) =>
      element(name, {
        [members.day]: entry.day,
        [members.value]: entry.value ?? each.type.missing,
        currency: each.isMoney && (entry.currency ?? each.type.missing),
        ...(each.partner && { [each.partner.name]: entry[each.partner.name] ?? each.partner.type.missing }),
        delete: entry.isDeleted && 'true',
      }),
    );
  });
  const attributes = { id, ...Object.fromEntries(own), delete: isDeleted && 'true' };
  return element(level, attributes, ...entries, ...subClaims.map(linesOf));
}

/** Streams a report, with the missing-value code in place of each null. Contracts must come before claims. */
export async function* writeReport(
  { kind, ...header }: ReportHeader,
  batches: Iterable<OutgoingRecord[]> | AsyncIterable<OutgoingRecord[]>,
): AsyncIterable<Uint8Array> {
  yield Buffer.from(`${DECLARATION}<${tag(rootNames[kind], header)}>\n`);
  for await (const records of batches) {
    const lines = records.flatMap(linesOf);
    yield Buffer.from(lines.map((line) => `  ${line}\n`).join(''));
  }
  yield Buffer.from(`</${rootNames[kind]}>\n`);
}
