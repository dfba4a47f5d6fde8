import { desc } from 'drizzle-orm';
import { beforeAll, describe, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { injuredRequests } from '@/db/schema/injured';
import { journalEntries } from '@/db/schema/journal';
import { personKey } from '@/domain/identifiers';
import { defaultSettings } from '@/domain/settings';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { ANA, mustLoad, vin } from '@/testing/insurance';
import { pagesOf } from '@/testing/pdf';
import { address, at, car, citizen, faults, MONDAY, policyOf, withInsurers } from '@/testing/policies';
import { inventEik } from '../demo/invent';
import { changePolicy } from '../policies/change-policy';
import { saveSettings } from '../settings/keep-settings';
import { answerRequest } from './answer-request';
import { askAuthority, recordDelivery, recordReply } from './ask-authority';
import { downloadLetter } from './download-letter';
import { fileRequest } from './file-request';
import { collectAnswer, followRequest } from './follow-request';
import { listRequests } from './list-requests';
import { decideInterest, nameCarrier } from './prepare-answer';
import { showRequest } from './show-request';

withDatabase();
const insurers = withInsurers();
const registrar = person('registrar');
const purpose = 'Отговор';

const FORM = {
  injuredOn: '15.06.2026',
  plate: 'А 1',
  injuryPlace: 'София, бул. Измислен 1',
  wasPassenger: false,
  applicantName: 'Стоян Заявителов',
  applicantAddress: 'ул. Заявителска 3',
  applicantCountry: 'BG',
  letterLanguage: 'en',
};
const SUING = { claimedInterest: 'To sue' };
const [BUS_FIRM, COACH_FIRM] = [inventEik(1), inventEik(2)];

let visitors = 0;
const visitor = () => ({ ...anyone, address: `198.51.100.${++visitors}` });
const send = (values: object, time = MONDAY) =>
  at(time, () => fileRequest(visitor(), { ...FORM, ...values }));

/** Files a request, and gives the steps of its case. Each acts on the case as it then stands. */
async function file(values: object = {}, time = MONDAY) {
  const receipt = await send(values, time);
  const { trackingCode, number } = receipt;
  const { id } = (await listRequests(registrar, { number })).items[0]!;
  const show = (when = time) => at(when, () => showRequest(registrar, { id, purpose }));
  const step = <T>(when: string, work: (view: Awaited<ReturnType<typeof show>>) => Promise<T>) =>
    at(when, async () => work(await show(when)));
  return {
    ...receipt,
    id,
    show,
    decide: (legitimateInterest: string) =>
      step(time, ({ request }) =>
        decideInterest(registrar, { replaces: request, legitimateInterest, interestGrounds: 'Мотив 7' }),
      ),
    name: (carrierEik: string) =>
      step(time, ({ request }) => nameCarrier(registrar, { replaces: request, carrierEik })),
    ask: (authority: 'mvr' | 'transport', when = time) =>
      step(when, ({ request }) => askAuthority(registrar, { replaces: request, authority })),
    deliver: (deliveredOn: string, when = deliveredOn) =>
      step(when, ({ persons }) =>
        recordDelivery(registrar, { replaces: persons!.inquiries[0]!, deliveredOn }),
      ),
    reply: (repliedOn: string, found: object = {}, when = repliedOn) =>
      step(when, ({ persons }) =>
        recordReply(registrar, { replaces: persons!.inquiries[0]!, repliedOn, replyNumber: '1', ...found }),
      ),
    answer: (choices: object = {}, when = time) =>
      step(when, ({ request, digest }) =>
        answerRequest(registrar, { replaces: request, digest, releasesRestricted: false, ...choices }),
      ),
    follow: () => followRequest(visitor(), { trackingCode }),
    letter: async () => (await pagesOf((await collectAnswer(visitor(), { trackingCode })).content)).join(' '),
  };
}

async function letterFor(values: object, choices: object = {}) {
  const one = await file(values);
  await one.answer(choices);
  return one.letter();
}

const lastEntry = async () =>
  (await database().select().from(journalEntries).orderBy(desc(journalEntries.id)).limit(1))[0]!;

beforeAll(async () => {
  const feed = (day: string, rows: string) =>
    at(day, () => mustLoad('vehicles', `plate,vin,kind,group\n${rows}`));
  const cars = [1, 2, 3, 4, 5, 6].map((n) => `A${n},${vin(900 + n)},car,${n === 3 ? 'б' : ''}`);
  await feed('2026-01-05', cars.join('\n'));
  await feed('2026-09-01', `B4,${vin(904)},car,\nA4,${vin(940)},car,`);
  await mustLoad(
    'carriers',
    `eik,name,licence_number,settlement,address
     ${BUS_FIRM},Автобуси ООД,1,68134,ул. Гаражна 1
     ${COACH_FIRM},Екскурзии АД,2,68134,ул. Гаражна 2`,
  );
  await mustLoad(
    'policies',
    `number,insurer_code,vin,plate,starts_at,ends_at,kind,annulled_at,owner_id_type,owner_id,owner_name
     P1,99,${vin(901)},A1,2026-01-01,2026-06-30,,,egn,${ANA},Ана Собственикова
     P1-NEXT,98,${vin(901)},A1,2026-07-01,2027-06-30,,,,,
     P2,99,${vin(902)},A2,2026-01-01,2026-12-31,,2026-01-01,,,
     P3,99,${vin(903)},A3,2026-01-01,2026-12-31,,,egn,${ANA},Тайна Служба
     P4,99,${vin(904)},A4,2026-01-01,2026-12-31,,,,,
     P40,98,${vin(940)},A4,2026-01-01,2026-12-31,,,,,
     P5,99,${vin(905)},A5,2026-01-01,2026-06-15 12:00,,,,,
     P5-NEXT,98,${vin(905)},A5,2026-06-15 12:00,2026-08-01 09:00,,,,,
     P6,99,${vin(906)},A6,2026-01-01,2027-12-31,,,eik,${BUS_FIRM},Автобуси ООД`,
  );
  await mustLoad(
    'representatives',
    `insurer_country,insurer_code,country,name,appointed_on,ended_on,address
     BG,99,DE,Former GmbH,2020-01-01,2026-10-01,Altweg 1
     BG,99,DE,Present GmbH,2026-10-01,,Neuweg 2
     BG,99,AT,Austrian GmbH,2020-01-01,,Ring 3`,
  );
  const policyholder = { idType: 'eik', id: BUS_FIRM, name: 'Автобуси ООД', address };
  const passengerAccident = { premiumType: 1, seats: 50, premium: { amount: '900.00' } };
  await insurers.issue(policyOf([], { kind: 2, policyholder, passengerAccident }), '2026-05-04T10:00');
});

describe('filing', () => {
  test.each([
    [MONDAY, '2026-12-15', '2026-12-17'],
    ['2026-12-23T10:00', '2026-12-29', '2026-12-29'],
    ['2026-12-14T23:59', '2026-12-15', '2026-12-17'],
    ['2026-12-15T00:01', '2026-12-16', '2026-12-18'],
  ])('filed at %s, a ministry is asked by %s and the answer is due on %s', async (time, askBy, dueOn) => {
    expect((await (await file({}, time)).show()).request).toMatchObject({ askBy, dueOn, state: 'new' });
  });

  test('the right lasts seven years, and a term that ends on a day off runs to the next working day', async () => {
    expect(await faults(send({ injuredOn: '2019-12-14' }))).toEqual([]);
    expect(await faults(send({ injuredOn: '2019-12-12' }))).toEqual([]);
    expect(await faults(send({ injuredOn: '2019-12-11' }))).toEqual(['injuredOn right-has-lapsed']);
    expect(await faults(send({ injuredOn: '2026-12-15' }))).toEqual(['injuredOn accident-not-yet']);
  });

  test('the terms are settings', async () => {
    await saveSettings(person('admin'), { ...defaultSettings, injuredAnswerDays: 4, injuredRightYears: 1 });
    expect((await send({})).dueOn).toBe('2026-12-18');
    expect(await faults(send({ injuredOn: '2025-06-15' }))).toEqual(['injuredOn right-has-lapsed']);
    await saveSettings(person('admin'), defaultSettings);
  });

  test('one address files ten requests an hour', async () => {
    const caller = visitor();
    const again = () => at(MONDAY, () => fileRequest(caller, FORM));
    for (let count = 0; count < 10; count++) await again();
    expect(await faults(again())).toEqual(['rate-limited']);
  });

  test('the code is read in any case and spacing, opens only its own request, and is stored nowhere', async () => {
    const { trackingCode, number } = await file();
    const typed = trackingCode.toLowerCase().replaceAll('-', ' ');
    expect(await followRequest(visitor(), { trackingCode: typed })).toEqual({
      ...{ number, state: 'new', filedOn: '2026-12-14', dueOn: '2026-12-17' },
      ...{ letterOf: null, inquiries: [] },
    });
    expect(await faults(collectAnswer(visitor(), { trackingCode }))).toEqual(['not-answered-yet']);
    expect(await faults(followRequest(visitor(), { trackingCode: 'A'.repeat(20) }))).toEqual([
      'unknown-tracking-code',
    ]);
    expect(await faults(followRequest(visitor(), { trackingCode: String(number) }))).toEqual([
      'trackingCode bad-tracking-code',
    ]);
    const stored = JSON.stringify([
      await database().select().from(journalEntries),
      await database().select().from(injuredRequests),
    ]);
    expect(stored.replaceAll('-', '')).not.toContain(trackingCode.replaceAll('-', ''));
  });
});

describe('what the registers find', () => {
  const policiesOf = async (values: object) => {
    const { facts } = await (await file(values)).show();
    return [facts.liability.map(({ policyNumber }) => policyNumber), facts.isCoveredAllDay];
  };

  test.each([
    ['the policy of the day, not of today', { plate: 'A1' }, ['P1'], true],
    ['the last day of a policy is not the first of the next', { injuredOn: '2026-06-30' }, ['P1'], true],
    ['an annulled policy never covered', { plate: 'A2' }, [], false],
    ['the vehicle that wore the plate then', { plate: 'A4' }, ['P4'], true],
    ['its later wearer for a later day', { plate: 'A4', injuredOn: '2026-10-01' }, ['P40'], true],
    ['both policies of a day of renewal', { plate: 'A5' }, ['P5', 'P5-NEXT'], true],
    ['cover for a part of the day', { plate: 'A5', injuredOn: '2026-08-01' }, ['P5-NEXT'], false],
  ])('%s', async (_, values, numbers, isAllDay) => {
    expect(await policiesOf(values)).toEqual([numbers, isAllDay]);
  });

  test('the letter names today’s representative in the applicant’s country, and says when there is none', async () => {
    const letter = await letterFor({ applicantCountry: 'DE' });
    expect(letter).toContain('Insurer Първи Policy number P1 Cover 01.01.2026 00:00 – 01.07.2026 00:00');
    expect(letter).toContain('Claims representative (Germany) Present GmbH Neuweg 2, Germany');
    expect(letter).not.toMatch(/Former|Austrian/);
    expect(await letterFor({ applicantCountry: 'FR', letterLanguage: 'bg' })).toContain(
      '(Франция) Няма вписан',
    );
  });

  test('the owner is the one of the day, with the address, and MVR is not asked for what the Fund has', async () => {
    const sold = car({ owners: [citizen(1)] });
    const { id } = await insurers.issue(policyOf([sold]));
    await mustLoad('vehicles', `plate,vin,kind\nF1,${sold.vin},car`);
    await at('2026-12-18T10:00', () =>
      changePolicy(insurers.first, { id, reason: 'Продажба', owners: [citizen(2)] }),
    );
    const one = await file({ ...SUING, plate: 'F1', injuredOn: '2026-12-16' }, '2026-12-21T10:00');
    await one.decide('recognised');
    expect(await faults(one.ask('mvr'))).toEqual(['nothing-to-ask']);
    await one.answer();
    expect(await one.letter()).toContain('Owner Лице Номер1 ул. Примерна 1, 1000 София, Bulgaria');
    expect(await one.letter()).not.toMatch(new RegExp(`Номер2|${citizen(1).id}`));
    expect((await lastEntry()).persons).toEqual([personKey({ idType: 'egn', id: citizen(1).id })]);
  });

  test('a vehicle of group б reads as an unknown one, unless the registrar releases its insurance', async () => {
    const body = (letter: string) =>
      letter.slice(letter.indexOf('Motor liability'), letter.indexOf('The data are'));
    expect(body(await letterFor({ plate: 'A3' }))).toBe(body(await letterFor({ plate: 'X9' })));

    const one = await file({ ...SUING, plate: 'A3' });
    await one.decide('recognised');
    await one.ask('mvr');
    await one.answer({ releasesRestricted: true });
    expect(await one.letter()).toContain('Policy number P3');
    expect(await one.letter()).not.toContain('Тайна');
  });

  test('a passenger learns the carrier and its passenger accident policy; nobody else does', async () => {
    const letter = await letterFor({ plate: 'A6', wasPassenger: true });
    expect(letter).toMatch(
      /Carrier Автобуси ООД ул. Гаражна 1, 1000 София, Bulgaria Insurer Първи Policy number BG\/99\/226/,
    );
    expect(await letterFor({ plate: 'A6' })).not.toContain('Автобуси');
    expect(await letterFor({ plate: 'A6', wasPassenger: true, injuredOn: '2026-05-03' })).toContain(
      'no passenger accident insurance',
    );
  });

  test('the registrar may name a carrier of the register instead of asking for it', async () => {
    const one = await file({ plate: 'X9', wasPassenger: true });
    expect(await faults(one.answer())).toEqual(['ask-transport-first']);
    expect(await faults(one.name(inventEik(3)))).toEqual(['carrierEik carrier-not-in-register']);
    await one.name(COACH_FIRM);
    await one.answer();
    expect(await one.letter()).toContain('Carrier Екскурзии АД');
  });
});

describe('the owner’s identity', () => {
  test('is not given, nor asked of MVR, without a recognised interest', async () => {
    expect(await letterFor({})).not.toContain('Собственикова');
    const one = await file(SUING);
    expect(await faults(one.answer())).toEqual(['decide-interest-first']);
    expect(await faults(one.ask('mvr'))).toEqual(['nothing-to-ask']);
    await one.decide('rejected');
    await one.answer();
    expect(await one.letter()).toContain('Grounds: Мотив 7');
    expect(await one.letter()).not.toContain('Собственикова');
  });

  test('is taken back with the letter when the interest is rejected after all', async () => {
    const one = await file(SUING);
    await one.decide('recognised');
    await one.ask('mvr');
    await one.answer();
    expect(await one.letter()).toContain('Owner Ана Собственикова');
    await one.decide('rejected');
    expect(await faults(one.letter())).toEqual(['not-answered-yet']);
  });

  test('staff see the persons only for a purpose, which is journalled with them', async () => {
    const { id } = await file(SUING);
    const bare = JSON.stringify([await showRequest(registrar, { id }), await listRequests(registrar, {})]);
    expect(bare).not.toMatch(/Заявител|Собственикова|To sue|Измислен/);
    expect(JSON.stringify(await showRequest(registrar, { id, purpose }))).not.toContain('trackingHash');
    const entry = await lastEntry();
    expect(entry).toMatchObject({ purpose, persons: [personKey({ idType: 'egn', id: ANA })] });
    expect(entry.given).toContain('applicantName');
  });
});

describe('asking a ministry', () => {
  async function uninsured() {
    const one = await file({ ...SUING, plate: 'A2', particulars: 'Сив {автомобил}' });
    await one.decide('recognised');
    return one;
  }

  test('the answer gets 15 days from the filing, and the ministry 10 from the delivery', async () => {
    const one = await uninsured();
    expect(await faults(one.answer())).toEqual(['ask-mvr-first']);
    await one.ask('mvr', '2026-12-15T09:00');
    expect(await one.follow()).toMatchObject({ state: 'waiting', dueOn: '2026-12-29' });
    const replyDueOn = async () =>
      (await listRequests(registrar, { number: one.number })).items[0]!.replyDueOn;
    // The 25th is a holiday, and so is every day until the 29th.
    expect(await replyDueOn()).toBe('2026-12-29');
    await one.deliver('2026-12-21');
    expect(await replyDueOn()).toBe('2026-12-31');
    expect(await faults(one.ask('mvr'))).toEqual(['nothing-to-ask']);
  });

  test('a delivery and a reply lie between the sending and today', async () => {
    const one = await uninsured();
    await one.ask('mvr');
    expect(await faults(one.deliver('2026-12-13', MONDAY))).toEqual(['deliveredOn day-not-between']);
    expect(await faults(one.reply('2026-12-15', {}, MONDAY))).toEqual(['repliedOn day-not-between']);
    expect(await faults(one.reply('2026-12-15', { foundAddress: 'ул. 1' }))).toEqual(['foundName required']);
  });

  test('the letter has the content of art. 22(2), in Bulgarian', async () => {
    const one = await uninsured();
    await one.ask('mvr');
    const [page] = await pagesOf(
      (await downloadLetter(registrar, { id: one.id, purpose, addressee: 'mvr' })).content,
    );
    for (const part of [
      'вътрешните работи',
      'Стоян Заявителов',
      'ул. Заявителска 3',
      '15.06.2026',
      'бул. Измислен 1',
      'A2',
      'Сив {автомобил}',
      'до 10 дни',
    ])
      expect(page).toContain(part);
    expect(await faults(downloadLetter(registrar, { id: one.id, purpose, addressee: 'transport' }))).toEqual([
      'not-found',
    ]);
  });

  test('a first answer meets the term and keeps the case open, and the reply completes it', async () => {
    const one = await uninsured();
    await one.ask('mvr');
    await one.answer({}, '2026-12-29T10:00');
    expect(await one.letter()).toContain('We have asked the Interior Ministry');
    expect((await one.follow()).state).toBe('waiting');
    await one.reply('2027-01-04', {
      foundName: 'Петър Незастрахов',
      foundAddress: 'Русе',
      foundUserName: 'Ива Ползва',
    });
    await one.answer({}, '2027-01-05T10:00');
    expect(await one.letter()).toContain('Owner Петър Незастрахов Русе User Ива Ползва');
    expect((await one.show()).request).toMatchObject({ state: 'answered', answeredOn: '2026-12-29' });
  });

  test('the transport ministry’s reply leads to the carrier’s policy', async () => {
    const one = await file({ plate: 'X9', wasPassenger: true });
    await one.ask('transport');
    await one.reply('2026-12-18', {
      foundName: 'Автобуси ООД',
      foundAddress: 'Ново седалище',
      carrierEik: BUS_FIRM,
    });
    await one.answer();
    expect(await one.letter()).toMatch(
      /Carrier Автобуси ООД Ново седалище Insurer Първи Policy number BG\/99\/226/,
    );
  });
});

describe('answering', () => {
  test('facts that the registrar has not seen do not go out, and a letter never changes with the registers', async () => {
    const [answered, open] = [await file({ plate: 'N1' }), await file({ plate: 'N1' })];
    await answered.answer();
    const [letter, { request, digest }] = [await answered.letter(), await open.show()];
    await mustLoad(
      'policies',
      `number,insurer_code,vin,plate,starts_at,ends_at\nN,99,${vin(990)},N1,2026-01-01,2026-12-31`,
    );
    const stale = answerRequest(registrar, { replaces: request, digest, releasesRestricted: false });
    expect(await faults(stale)).toEqual(['facts-changed']);
    expect(await answered.letter()).toBe(letter);
  });

  test('of two registrars who answer at once, one is refused', async () => {
    const { request, digest } = await (await file()).show();
    const answer = () =>
      faults(answerRequest(person('registrar'), { replaces: request, digest, releasesRestricted: false }));
    expect((await at(MONDAY, () => Promise.all([answer(), answer()]))).flat()).toEqual([
      'replaced-meanwhile',
    ]);
  });

  test('the history has each step with its author', async () => {
    const one = await file(SUING);
    await one.decide('rejected');
    await one.answer();
    const { history } = (await one.show()).persons!;
    expect(history.map(({ author, values }) => [author, values.state])).toEqual([
      [registrar.actor.name, 'answered'],
      [registrar.actor.name, 'in-progress'],
      ['', 'new'],
    ]);
  });

  test('the queue shows the one-day term only where a ministry may have to be asked', async () => {
    const askBy = async (values: object) =>
      (await listRequests(registrar, { number: (await send(values)).number })).items[0]!.askBy;
    expect(await askBy({ plate: 'X9', wasPassenger: true })).toBe('2026-12-15');
    expect(await askBy({ plate: 'A2', ...SUING })).toBe('2026-12-15');
    expect(await askBy({ plate: 'A6', wasPassenger: true })).toBeNull();
    expect(await askBy({ plate: 'A2' })).toBeNull();
  });

  test('the queue has the open cases by deadline, not by filing', async () => {
    const extended = await file({ plate: 'X9', wasPassenger: true }, '2026-07-01T10:00');
    await extended.ask('transport');
    const [later, answered] = [await file({}, '2026-07-06T10:00'), await file({}, '2026-07-06T10:00')];
    await answered.answer({}, '2026-07-10T10:00');
    const numbers = async (filters: object) =>
      (await at('2026-07-13', () => listRequests(registrar, filters))).items.map(({ number }) => number);
    expect((await numbers({})).slice(0, 2)).toEqual([later.number, extended.number]);
    expect(await numbers({ term: 'late' })).toEqual([later.number, answered.number]);
  });
});
