import type { Certificate } from '@/domain/claims-history';
import { formatDay } from '@/domain/time';
import type { Block, PdfDocument, TableColumn } from '@/formats/pdf/types';
import { codeLabel, type Messages, messages } from '@/messages';
import { locales } from '@/messages/catalogue';

type Key = keyof Messages['claimsHistoryPaper'];

/** Bulgarian, and then English. */
const inBoth = (key: Key): string[] => locales.map((locale) => messages[locale].claimsHistoryPaper[key]);
const beside = (key: Key): string => inBoth(key).join(' / ');
const stacked = (key: Key): string => inBoth(key).join('\n');
const column = (key: Key, width: number): TableColumn => ({ heading: stacked(key), width });

function tableOr(none: Key, columns: TableColumn[], rows: string[][]): Block {
  return rows.length > 0 ? { columns, rows } : { paragraph: stacked(none) };
}

export function certificateDocument(
  { code, period, policyholder, vehicle, covers, claims }: Certificate,
  { checkUrl, contact, isDemo }: { checkUrl: string; contact: string; isDemo: boolean },
): PdfDocument {
  const idType = locales.map((locale) => codeLabel('idType', policyholder.idType, locale)).join(' / ');
  const [title = '', subtitle] = inBoth('title');
  return {
    letterhead: {
      name: beside('issuer'),
      lines: [beside('centre'), contact, isDemo ? beside('demo') : ''].filter(Boolean),
    },
    title,
    subtitle,
    body: [
      {
        facts: [
          [beside('code'), code],
          [beside('issuedOn'), formatDay(period.to)],
          [beside('period'), `${formatDay(period.from)} – ${formatDay(period.to)}`],
          [beside('policyholder'), policyholder.name ?? '—'],
          [idType, policyholder.id],
          [beside('plate'), vehicle.plate ?? '—'],
          [beside('vin'), vehicle.vin ?? '—'],
        ],
      },
      { heading: beside('covers') },
      tableOr(
        'noCovers',
        [column('insurer', 3), column('policy', 2.2), column('from', 1.1), column('to', 1.1)],
        covers.map((cover) => [
          cover.insurer,
          cover.policyNumber,
          formatDay(cover.from),
          formatDay(cover.to),
        ]),
      ),
      { heading: `${beside('claims')}: ${claims.length}` },
      tableOr(
        'noClaims',
        [column('eventDate', 1.7), column('policy', 2.1), column('paidOn', 1.7), column('state', 2.4)],
        claims.map((claim) => [
          formatDay(claim.eventDate),
          claim.policyNumber,
          formatDay(claim.paidOn),
          beside(claim.isClosed ? 'closed' : 'partlyPaid'),
        ]),
      ),
      ...inBoth('basis').map((note) => ({ note })),
      { paragraph: `${stacked('check')}\n${checkUrl}` },
    ],
    footer: `${beside('code')}: ${code}`,
  };
}
