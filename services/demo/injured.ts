import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { database, only, transaction } from '@/db/connection';
import { injuredRequests } from '@/db/schema/injured';
import { type Authority, type injuredRequestSchema, trackingSchema } from '@/domain/injured';
import { type Caller, visitor } from '@/domain/permissions';
import { found } from '@/domain/refusal';
import { addDays, type Day, formatDay } from '@/domain/time';
import { hashToken } from '../accounts/tokens';
import { atTime, now } from '../clock';
import { beginChange } from '../history/begin-change';
import { answerRequest } from '../injured/answer-request';
import { askAuthority, recordReply } from '../injured/ask-authority';
import { fileRequest } from '../injured/file-request';
import { decideInterest, nameCarrier } from '../injured/prepare-answer';
import { showRequest } from '../injured/show-request';
import { inquiriesOf } from '../injured/take-case';
import { operator } from '../use-case';
import { demoFleet } from './fleet';
import { inventEik } from './invent';

/** A real code is random. These are printed on the demo's page, to be tried. */
export const demoTrackingCodes = {
  answered: 'DEM0-0000-0000-0000-0001',
  waiting: 'DEM0-0000-0000-0000-0002',
  answeredInBulgarian: 'DEM0-0000-0000-0000-0003',
};

type Values = Partial<z.input<typeof injuredRequestSchema>>;

const plateOf = (index: number): string => found(demoFleet[index]).plate;

const FROM_GERMANY: Values = {
  applicantName: 'Erika Beispielfrau',
  applicantAddress: 'Musterstraße 1, 00000 Beispielstadt',
  applicantCountry: 'DE',
  letterLanguage: 'en',
  injuryPlace: 'Trakia motorway, km 120',
};
const SUING: Values = { claimedInterest: 'Ще предявя иск за вредите, които застраховката не покрива.' };

/** What the public form offers to fill in. */
export function demoRequestForm(today: Day): Record<string, string> {
  return {
    injuredOn: formatDay(addDays(today, -3)),
    plate: plateOf(30),
    injuryPlace: 'Пловдив, бул. „Измислен“ 40',
    applicantName: 'Радка Примерова',
    applicantAddress: 'ул. „Примерна“ 8, Пловдив',
    applicantCountry: 'BG',
  };
}

/** One invented request, and what the registrar does with it. */
class DemoCase {
  constructor(
    private readonly registrar: Caller,
    readonly id: string,
  ) {}

  private async seen(): Promise<{ replaces: { id: string; version: number }; digest: string }> {
    const { request, digest } = await showRequest(this.registrar, { id: this.id });
    return { replaces: { id: this.id, version: request.version }, digest };
  }

  async recognise(): Promise<void> {
    const { replaces } = await this.seen();
    const interestGrounds = 'Заявителят е посочен като пострадал в протокола за ПТП.';
    await decideInterest(this.registrar, { replaces, legitimateInterest: 'recognised', interestGrounds });
  }

  async nameCarrier(carrierEik: string): Promise<void> {
    await nameCarrier(this.registrar, { replaces: (await this.seen()).replaces, carrierEik });
  }

  async ask(authority: Authority): Promise<void> {
    await askAuthority(this.registrar, { replaces: (await this.seen()).replaces, authority });
  }

  async reply(repliedOn: Day, foundName: string): Promise<void> {
    const replaces = only(await inquiriesOf(database(), this.id));
    const reply = {
      repliedOn,
      replyNumber: 'Д-1042',
      foundName,
      foundAddress: 'ул. „Измислена“ 51, Пловдив',
    };
    await recordReply(this.registrar, { replaces, ...reply });
  }

  async answer(): Promise<void> {
    await answerRequest(this.registrar, { ...(await this.seen()), releasesRestricted: false });
  }

  useCode(code: string): Promise<void> {
    const trackingHash = hashToken(trackingSchema.parse({ trackingCode: code }).trackingCode);
    return transaction(async (tx) => {
      await beginChange(
        { ...operator('job'), tx, event: 'file-injured-request', now: now() },
        { reason: 'Демонстрационен код' },
      );
      await tx.update(injuredRequests).set({ trackingHash }).where(eq(injuredRequests.id, this.id));
    });
  }
}

/** Requests in every state, for an insured, an uninsured and a restricted vehicle and for two buses. */
export async function loadDemoInjured(registrar: Caller, today: Day): Promise<void> {
  if ((await database().$count(injuredRequests)) > 0) return;
  const ago = <T>(days: number, work: () => Promise<T>): Promise<T> =>
    days === 0 ? work() : atTime(`${addDays(today, -days)}T08:${String(59 - days).padStart(2, '0')}Z`, work);
  const file = (
    days: number,
    plate: string,
    values: Values,
    then?: (one: DemoCase) => Promise<void>,
  ): Promise<DemoCase> =>
    ago(days, async () => {
      const { number } = await fileRequest(
        { actor: visitor, door: 'screen', address: `192.0.2.${100 + days}` },
        {
          ...{
            plate,
            injuredOn: addDays(today, -days - 4),
            injuryPlace: 'София, бул. „Измислен“ 12',
            wasPassenger: false,
          },
          ...{
            applicantName: 'Стоян Примеров',
            applicantAddress: 'ул. „Примерна“ 3, София',
            applicantCountry: 'BG',
          },
          ...{ letterLanguage: 'bg', email: 'applicant@example.test', ...values },
        },
      );
      const { id } = only(
        await database().select().from(injuredRequests).where(eq(injuredRequests.number, number)),
      );
      const one = new DemoCase(registrar, id);
      await then?.(one);
      return one;
    });
  const askMvr = async (one: DemoCase): Promise<void> => {
    await one.recognise();
    await one.ask('mvr');
  };

  await file(
    30,
    plateOf(15),
    { ...FROM_GERMANY, claimedInterest: 'I intend to sue the owner.' },
    async (one) => {
      await one.useCode(demoTrackingCodes.answered);
      await one.recognise();
      await one.answer();
    },
  );
  const replied = await file(12, plateOf(50), { ...SUING, applicantName: 'Невена Образцова' }, askMvr);
  await ago(2, () => replied.reply(addDays(today, -2), found(demoFleet[50]?.owners[0]).name));
  await file(9, plateOf(17), { applicantName: '„Макет Куриер“ ЕООД' });
  await file(5, plateOf(52), { ...SUING, particulars: 'Сив лек автомобил, около 18:30 ч.' }, async (one) => {
    await one.useCode(demoTrackingCodes.waiting);
    await askMvr(one);
  });
  const passenger = { wasPassenger: true, applicantName: 'Калина Пробина' };
  await file(
    3,
    'CB0801XX',
    { ...passenger, particulars: 'Автобус на „Пример Бус“ по линия София – Пловдив.' },
    (one) => one.nameCarrier(inventEik(1000)),
  );
  await file(1, 'PB0802XX', { ...passenger, particulars: 'Бял микробус без надпис.' });
  await file(1, plateOf(13), { applicantName: 'Димитър Условнов' });
  await file(0, plateOf(9), { ...FROM_GERMANY, claimedInterest: 'My lawyer needs it for a court claim.' });
  await file(0, plateOf(31), { applicantName: 'Огнян Образцов' }, async (one) => {
    await one.useCode(demoTrackingCodes.answeredInBulgarian);
    await one.answer();
  });
}
