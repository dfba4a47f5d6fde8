import { standingOf } from '@/domain/bonus-malus';
import { HOUR_MS } from '@/domain/durations';
import { EURO_FROM, LEVA_PER_EURO } from '@/domain/money';
import { LATIN } from '@/domain/plates';
import { policyNumber } from '@/domain/policy-number';
import { found } from '@/domain/refusal';
import { yearOf } from '@/domain/time';
import { padded } from '../demo/invent';
import { Chance } from './chance';
import { inventCompany, inventPerson, type Owner } from './invent-owner';
import { AGES, COLOURS, FUELS, type Kind, KINDS, MAKES, type Province } from './national-fleet';
import { OLDEST_FEED_WEEKS, RANGE_SIZE, type Setting } from './setting';
import type { Claim, Offence, Policy, Story, Vehicle } from './story';

/** All are assumed. Claims and offences are for a whole year of cover. */
const RATES = {
  ...{ company: 0.1, stopped: 0.006, ended: 0.006, newPlate: 0.03, recentlyFed: 0.15 },
  ...{ neverInsured: 0.01, lapsed: 0.03, terminated: 0.01, renewal: 0.05 },
  ...{ claim: 0.06, injury: 0.04, lateReport: 0.05, refusal: 0.08, offence: 0.05 },
  ...{ noPlace: 0.03, casco: 0.1, unmarkedRecourse: 0.1 },
};

/** Four digits and two letters. `XX` is left to the demo. */
const PLATES_IN_SERIES = 10_000 * (LATIN.length ** 2 - 1);

/** Tells the stories of a population in turn. The same seed, size and day give the same ones. */
export class Storyteller {
  private readonly chance: Chance;
  private readonly owners: (member: number) => Chance;
  private readonly counters = new Map<string, number>();
  private readonly standings: Record<'new' | 'renewal', { class: string | null; coefficient: string }>;

  constructor(
    private readonly setting: Setting,
    private readonly size: number,
    seed: string,
  ) {
    this.chance = Chance.seeded(seed);
    this.owners = this.chance.family();
    const [from, to] = [new Date(setting.ago(370).startsAt), new Date(setting.ago(0).startsAt)];
    const after = (covers: { from: Date; to: Date }[]): (typeof this.standings)['new'] =>
      standingOf(setting.scale, { covers, claims: [], offences: [] }, to);
    this.standings = { new: after([]), renewal: after([{ from, to }]) };
  }

  *batches(batchSize: number): Iterable<Story[]> {
    for (let first = 0; first < this.size; first += batchSize)
      yield Array.from({ length: Math.min(batchSize, this.size - first) }, (_, index) =>
        this.tell(first + index),
      );
  }

  /** Counts from 0. */
  private next(series: string): number {
    const number = this.counters.get(series) ?? 0;
    this.counters.set(series, number + 1);
    return number;
  }

  private tell(serial: number): Story {
    const { chance } = this;
    // Cover began evenly over the last year, and for those who let it lapse over the year before.
    const place = (serial + 1) / (this.size + 1);
    const years = place < RATES.lapsed ? 2 - place / RATES.lapsed : (1 - place) / (1 - RATES.lapsed);
    const days = Math.ceil(years * 364);
    const at = new Date(
      this.setting.ago(days).startsAt + Math.floor((8 + 11 * (days - years * 364)) * HOUR_MS),
    );

    const owner = this.owner();
    const kind = chance.byShare(KINDS);
    const vehicle = this.vehicle(serial, kind, owner.province, days);
    const isInsured = !vehicle.stopped && !vehicle.isEnded && !chance.happens(RATES.neverInsured);
    const policy = isInsured ? this.policy(kind, days) : null;
    const claim = policy && chance.happens(RATES.claim) ? this.claim(policy, days) : null;
    const crash = chance.happens(RATES.claim) ? this.crash(policy ? days - 367 : days) : null;
    const offence = owner.idType === 'egn' && chance.happens(RATES.offence) ? this.offence(days) : null;
    return { serial, stem: chance.idStem(), at, owner, vehicle, policy, claim, crash, offence };
  }

  /** A person has a vehicle or two, and a company about five. */
  private owner(): Owner {
    const isCompany = this.chance.happens(RATES.company);
    const serial = this.chance.between(0, Math.floor(this.size * (isCompany ? 0.02 : 1.5)));
    return isCompany
      ? inventCompany(serial, this.owners(-1 - serial))
      : inventPerson(serial, this.owners(serial));
  }

  /** The multiplier shares no factor with the length of a series, so no plate comes twice. */
  private plate({ code, letters }: Province): string {
    const count = this.next(code);
    const place = (Math.floor(count / letters.length) * 611_953 + 1234) % PLATES_IN_SERIES;
    const pair = Math.floor(place / 10_000);
    const ending = LATIN.charAt(Math.floor(pair / LATIN.length)) + LATIN.charAt(pair % LATIN.length);
    return `${letters[count % letters.length]}${padded(place % 10_000, 4)}${ending}`;
  }

  private vehicle(serial: number, kind: Kind, province: Province, days: number): Vehicle {
    const { chance, setting } = this;
    const make = chance.byShare(MAKES);
    const fuel = kind.fuel ?? chance.byShare(FUELS);
    const build = 0.7 + 0.6 * chance.fraction();
    const year = yearOf(setting.ago(days).day) - 1 - chance.between(...chance.byShare(AGES));
    const hasNewPlate = chance.happens(RATES.newPlate);
    const isNews = hasNewPlate || serial === this.size - 1 || chance.happens(RATES.recentlyFed);
    return {
      plate: this.plate(province),
      previousPlate: hasNewPlate ? this.plate(province) : null,
      // No maker has the code ZZG.
      vin: `ZZG${chance.hex(7).toUpperCase()}${padded(serial, 7)}`,
      kind: kind.name,
      make,
      model: chance.oneOf(found(setting.models.get(make))),
      fuel,
      colour: chance.byShare(COLOURS),
      seats: kind.seats,
      engineCc: fuel === 'electric' ? 0 : Math.round(kind.engineCc * build),
      powerKw: Math.round(kind.powerKw * build),
      mass: Math.round(kind.mass * build),
      firstRegisteredOn: `${year}-${padded(chance.between(1, 12), 2)}-${padded(chance.between(1, 28), 2)}`,
      stopped: chance.happens(RATES.stopped),
      isEnded: chance.happens(RATES.ended),
      group: chance.happens(0.002) ? 'д' : null,
      fedWeeksAgo: serial === this.size - 1 ? 0 : isNews ? Math.ceil(days / 7) : OLDEST_FEED_WEEKS,
    };
  }

  private policy(kind: Kind, days: number): Policy {
    const { chance, setting } = this;
    const { day } = setting.ago(days);
    const insurer = chance.byShare(setting.insurers);
    const prefix = `BG/${insurer.code}/1${day.slice(2, 4)}`;
    const used = this.next(insurer.id);
    const range = found(insurer.ranges[Math.floor(used / RANGE_SIZE)]);
    const isRenewal = chance.happens(RATES.renewal);
    const standing = this.standings[isRenewal ? 'renewal' : 'new'];
    const isInLeva = day < EURO_FROM;
    const euro = kind.premium * (0.75 + 0.5 * chance.fraction()) * Number(standing.coefficient);
    const endedAfter = chance.happens(RATES.terminated) ? chance.between(30, 330) : Infinity;
    return {
      insurer,
      number: policyNumber({ prefix, digits: 9, suffix: '' }, this.next(prefix) + 1),
      premium: Math.round(euro * (isInLeva ? Number(LEVA_PER_EURO) : 1) * 100) / 100,
      currency: isInLeva ? 'BGN' : 'EUR',
      sticker: range.first + (used % RANGE_SIZE),
      rangeId: range.id,
      class: standing.class ?? setting.scale.entry,
      coefficient: standing.coefficient,
      isRenewal,
      terminatedAt:
        endedAfter < days ? new Date(setting.ago(days - endedAfter).startsAt + 12 * HOUR_MS) : null,
    };
  }

  /** What would be reported today or later has not happened yet. */
  private claim({ insurer }: Policy, days: number): Claim | null {
    const { chance, setting } = this;
    const event = days - chance.between(1, 360);
    const filed = event - chance.between(0, 12);
    const reported =
      filed - (chance.happens(RATES.lateReport) ? chance.between(14, 30) : chance.between(0, 1));
    if (reported < 1) return null;
    const isInjury = chance.happens(RATES.injury);
    const reserve = Math.round((isInjury ? 4000 : 250) * 20 ** chance.fraction());
    const settled = reported - chance.between(1, isInjury ? 200 : 60);
    const other = chance.byShare(setting.insurers);
    const hasCasco = !isInjury && other !== insurer && chance.happens(RATES.casco);
    const isAdvance = isInjury && chance.happens(0.5);
    const share = isAdvance ? 0.3 : chance.happens(RATES.refusal) ? 0 : 0.6 + 0.5 * chance.fraction();

    return {
      number: `${insurer.code}-${padded(this.next(insurer.code) + 1, 7)}`,
      ...{ event: setting.ago(event), filed: setting.ago(filed), reported: setting.ago(reported) },
      damagedPlate: this.strangersPlate(),
      isInjury,
      basis: isInjury || chance.happens(0.45) ? '2' : '3',
      reserve,
      settled:
        settled < 1 ? null : { on: setting.ago(settled), payment: Math.round(reserve * share), isAdvance },
      hasPlace: !chance.happens(RATES.noPlace),
      casco: hasCasco ? { insurer: other, isRecourse: !chance.happens(RATES.unmarkedRecourse) } : null,
    };
  }

  /** Of a series that no province here has. */
  private strangersPlate(): string {
    const letter = (): string => LATIN.charAt(this.chance.between(0, LATIN.length - 2));
    return `EA${padded(this.chance.between(0, 9999), 4)}${letter()}${letter()}`;
  }

  private crash(daysUninsured: number): Story['crash'] {
    const days = this.chance.between(1, 360);
    return days < daysUninsured ? { on: this.setting.ago(days), damagedPlate: this.strangersPlate() } : null;
  }

  private offence(days: number): Offence | null {
    const { chance, setting } = this;
    const committed = days - chance.between(1, 360);
    const final = committed - chance.between(15, 60);
    if (final < 1) return null;
    const category = chance.byShare(Object.entries({ speeding: 85, 'red-light': 11, drink: 4 }));
    return { category, committed: setting.ago(committed), final: setting.ago(final) };
  }
}
