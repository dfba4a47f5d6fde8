import { createTranslator } from 'next-intl';
import { dayOf, formatDay } from '@/domain/time';
import type { PdfDocument } from '@/formats/pdf/types';
import { messages } from '@/messages';
import { forTranslator } from '@/messages/compile';
import { factsOf } from '../injured/letter-parts';
import type { Batch } from './batches';

export interface Addressed {
  noticeNumber: number | null;
  plate: string;
  vin: string;
  ownerName: string;
  address: string;
  settlement: string;
  municipality: string | null;
  province: string | null;
}

const t = createTranslator({ locale: 'bg', messages: forTranslator(messages.bg.uninsuredLetter) });

export const NOTICE_TITLE = t('title');

/** Code, art. 574(10). */
export function noticeLetter(
  { letterhead, contact }: Pick<PdfDocument, 'letterhead'> & { contact: string },
  { createdAt, termDays }: Batch,
  to: Addressed,
): PdfDocument {
  const day = formatDay(dayOf(createdAt));
  const reference = [t('number', { number: String(to.noticeNumber) }), day];
  const area = [
    to.municipality && t('municipality', { name: to.municipality }),
    to.province && t('province', { name: to.province }),
  ];
  return {
    letterhead,
    reference,
    addressee: [to.ownerName, to.address, to.settlement, area.filter(Boolean).join(', ')],
    title: NOTICE_TITLE,
    subtitle: t('basis'),
    body: [
      { paragraph: t('finding', { day }) },
      { facts: factsOf({ plate: to.plate, vin: to.vin }, 'bg') },
      { heading: t('whatToDo') },
      { paragraph: t('term', { days: String(termDays) }) },
      { paragraph: t('proof') },
      ...(contact ? [{ paragraph: t('contact', { contact }) }] : []),
      { heading: t('otherwise') },
      { paragraph: t('consequence') },
      { note: t('meanwhile') },
    ],
    signature: [t('signature')],
    footer: [letterhead.name, ...reference].join(' · '),
  };
}
