import { injuredRequests } from '@/db/schema/injured';
import { countryName } from '@/domain/countries';
import { formatDay } from '@/domain/time';
import type { PdfDocument } from '@/formats/pdf/types';
import { type Download, pdfDownload } from '../files/download';
import type { Context } from '../use-case';
import { accidentFacts, factsOf, stationery, wordingIn } from './letter-parts';
import type { StoredInquiry, StoredRequest } from './take-case';

const t = wordingIn('bg');

/** Art. 22(2): the injured person, the date and place, the plate, and whatever else they gave that would help. */
export async function giveInquiryLetter(
  { tx, journal }: Context,
  request: StoredRequest,
  { authority, askedOn, replyDays }: StoredInquiry,
): Promise<Download> {
  const { number, applicantName, applicantAddress, particulars } = request;
  const applicant = {
    applicantName,
    applicantAddress,
    applicantCountry: countryName(request.applicantCountry, 'bg'),
  };
  const letter: PdfDocument = {
    ...(await stationery(tx, `${number}-${t(`${authority}Mark`)}`, askedOn, 'bg')),
    addressee: [t(`${authority}Name`)],
    title: t('inquiryTitle'),
    subtitle: t('inquiryBasis'),
    body: [
      { paragraph: t('inquiryIntro', { number: String(number), day: formatDay(request.filedOn) }) },
      { paragraph: t(`${authority}Question`) },
      { heading: t('accident') },
      { facts: [...accidentFacts(request, 'bg'), ...factsOf({ particulars }, 'bg')] },
      { heading: t('injuredPerson') },
      { facts: factsOf(applicant, 'bg') },
      { paragraph: t('inquiryTerm', { days: String(replyDays) }) },
    ],
    signature: [t('forTheFund'), '', t('signHere')],
  };
  journal.gave(
    injuredRequests,
    [request],
    [...Object.keys(applicant), 'injuredOn', 'injuryPlace', 'plate', 'particulars'],
  );
  return pdfDownload(`inquiry-${number}-${authority}`, { title: letter.title, language: 'bg' }, [letter]);
}
