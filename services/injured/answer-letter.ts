import { injuredRequests } from '@/db/schema/injured';
import { countryName } from '@/domain/countries';
import type { Answer, Contact, FoundPolicy } from '@/domain/injured-answer';
import { Refusal } from '@/domain/refusal';
import { formatDay, formatTime } from '@/domain/time';
import type { Block, Fact, PdfDocument } from '@/formats/pdf/types';
import { codeLabel } from '@/messages';
import { type Download, pdfDownload } from '../files/download';
import type { Context } from '../use-case';
import { accidentFacts, factsOf, stationery, type Wording, wordingIn } from './letter-parts';
import type { StoredRequest } from './take-case';

interface Draft {
  request: StoredRequest;
  answer: Answer;
  t: Wording;
}

function lines({ name, address, phone, email }: Contact): string {
  return [name, address, [phone, email].filter(Boolean).join(', ')].filter(Boolean).join('\n');
}

function policyFacts({ request }: Draft, policy: FoundPolicy): Fact[] {
  const cover = [policy.startsAt, policy.endsAt].map((time) => formatTime(new Date(time))).join(' – ');
  const facts = { insurerName: lines(policy.insurer), policyNumber: policy.policyNumber, cover };
  return factsOf(facts, request.letterLanguage);
}

/** An uninsured vehicle, an unknown one and one of group б get the same words. */
function liability(draft: Draft): Block[] {
  const { request, answer, t } = draft;
  if (answer.liability.length === 0) return [{ paragraph: t('noLiability') }];
  const label = t('representativeIn', {
    country: countryName(request.applicantCountry, request.letterLanguage),
  });
  const blocks = answer.liability.map((policy): Block => {
    const representatives = policy.representatives.map((one): Fact => [label, lines(one)]);
    if (representatives.length === 0 && request.applicantCountry !== 'BG')
      representatives.push([label, t('noRepresentative')]);
    return { facts: [...policyFacts(draft, policy), ...representatives] };
  });
  return [...blocks, { paragraph: t(answer.isCoveredAllDay ? 'whereToClaim' : 'partOfDay') }];
}

function carriage(draft: Draft): Block[] {
  const { answer, t } = draft;
  const unknown = t(answer.awaited.includes('transport') ? 'transportAwaited' : 'noCarrier');
  const policies = answer.passengerPolicies.map((policy): Block => ({ facts: policyFacts(draft, policy) }));
  return [
    { heading: t('carriage') },
    answer.carrier ? { facts: [[t('carrier'), lines(answer.carrier)]] } : { paragraph: unknown },
    ...(policies.length > 0 ? policies : [{ paragraph: t('noPassengerPolicy') }]),
  ];
}

function holders({ request, answer, t }: Draft): Block[] {
  if (answer.interest === 'not-claimed') return [{ paragraph: t('interestNotClaimed') }];
  if (answer.interest === 'rejected')
    return [{ paragraph: t('interestRejected', { grounds: answer.rejectionGrounds ?? '' }) }];
  const facts = answer.holders.map((holder): Fact => [
    codeLabel('policyParty', holder.role, request.letterLanguage),
    lines(holder),
  ]);
  const awaited = answer.awaited.includes('mvr') ? [{ paragraph: t('mvrAwaited') }] : [];
  if (facts.length > 0) return [{ facts }, ...awaited, { note: t('useOnlyForClaim') }];
  return awaited.length > 0 ? awaited : [{ paragraph: t('noOwner') }];
}

async function answerLetter({ tx }: Context, draft: Draft): Promise<PdfDocument> {
  const { request, answer, t } = draft;
  const { letterLanguage: locale } = request;
  const number = String(request.number);
  return {
    ...(await stationery(tx, number, answer.issuedOn, locale)),
    addressee: [
      request.applicantName,
      request.applicantAddress,
      countryName(request.applicantCountry, locale),
    ],
    title: t('answerTitle'),
    subtitle: t('answerBasis'),
    body: [
      { paragraph: t('answerIntro', { number, day: formatDay(request.filedOn) }) },
      { facts: accidentFacts(request, locale) },
      { heading: t('liability') },
      ...liability(draft),
      ...(request.wasPassenger ? carriage(draft) : []),
      { heading: t('holders') },
      ...holders(draft),
      ...(answer.remark ? [{ heading: t('remark') }, { paragraph: answer.remark }] : []),
      { note: t('disclaimer') },
    ],
    signature: [t('issuedBy')],
  };
}

/** Renders the stored answer. No file is kept, so erasing the row erases the letter. */
export async function giveAnswerLetter(context: Context, request: StoredRequest): Promise<Download> {
  const { journal } = context;
  const { answerGiven: answer, letterLanguage: language } = request;
  if (!answer) throw new Refusal('not-found', 'not-answered-yet');
  journal.gave(
    injuredRequests,
    [request],
    ['applicantName', 'applicantAddress', 'injuryPlace', 'answerGiven'],
  );
  journal.answered(answer);
  for (const { person } of answer.holders) if (person) journal.concerns(person);
  const letter = await answerLetter(context, { request, answer, t: wordingIn(language) });
  return pdfDownload(`answer-${request.number}`, { title: letter.title, language }, [letter]);
}
