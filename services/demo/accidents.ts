import { and, eq, sql } from 'drizzle-orm';
import { database } from '@/db/connection';
import { accidentProtocols } from '@/db/schema/accidents';
import { insurers } from '@/db/schema/insurers';
import { policies, policyObjects } from '@/db/schema/policies';
import type { Side } from '@/domain/accidents';
import { found } from '@/domain/refusal';
import { addDays, type Day } from '@/domain/time';
import { demoFleet } from './fleet';
import { cycle } from './invent';
import { loadTable, type Row } from './load-table';

interface Car {
  plate: string;
  vin?: string;
  insurer?: string | null;
  policy?: string;
  owner?: { idType: string; id: string; name: string };
}

async function car(index: number): Promise<Car> {
  const { plate, vin, owners } = found(demoFleet[index]);
  const [cover] = await database()
    .select({ insurer: insurers.insurerCode, policy: policies.number })
    .from(policyObjects)
    .innerJoin(policies, eq(policies.id, policyObjects.policyId))
    .innerJoin(insurers, eq(insurers.id, policies.insurerId))
    .where(and(eq(policyObjects.vin, vin), sql`not isempty(${policyObjects.cover})`));
  return { plate, vin, owner: owners[0], ...cover };
}

function participant(side: Side, { plate, vin, insurer, policy, owner }: Car, withPersons: boolean): Row {
  const roles = withPersons ? ['owner', ...(owner?.idType === 'egn' ? ['driver'] : [])] : [];
  const persons = roles.map((role) => ({
    [`${role}_id_type`]: owner?.idType,
    [`${role}_id`]: owner?.id,
    [`${role}_name`]: owner?.name,
  }));
  const values = [{ plate, vin, insurer_code: insurer, policy_number: policy }, ...persons].flatMap(
    Object.entries,
  );
  return Object.fromEntries(values.map(([name, value]: [string, Row[string]]) => [`${side}_${name}`, value]));
}

/** The rows about one accident. The first car is at fault. */
class Story {
  readonly protocols: Row[] = [];
  readonly claims: Row[] = [];
  private readonly event: Row;

  constructor(
    private readonly day: Day,
    private readonly number: number,
    private readonly cars: [Car, Car],
  ) {
    this.event = { event_date: day, event_settlement: cycle(['68134', '56784', '10135', '07079'], number) };
  }

  /** An insurer's or the Fund's protocol names the persons, and the police's does not. */
  protocol(origin: 'K' | 'Z' | 'G', more: Row = {}): this {
    const [a, b] = this.cars;
    this.protocols.push({
      ...{ kind: 2, number: this.number, date: this.day, origin, at_fault: 'A', ...this.event },
      ...participant('a', a, origin !== 'K'),
      ...participant('b', b, origin !== 'K'),
      insurer_code: origin === 'Z' ? a.insurer : null,
      ...more,
    });
    return this;
  }

  claim(reserve: number, more: Row = {}): this {
    const [a, b] = this.cars;
    this.claims.push({
      ...{ insurer_code: a.insurer ?? 'GF', number: `PTP-${this.number}/${this.claims.length + 1}` },
      ...{ policy_number: a.policy, damaged_object: b.plate, basis: 2, protocol_number: this.number },
      ...{ ...this.event, filed_on: addDays(this.day, 2), reserve },
      ...more,
    });
    return this;
  }
}

/** One damage claimed twice, an uninsured car at fault, a recourse that is no double claim, and ordinary accidents. */
export async function loadDemoAccidents(today: Day): Promise<void> {
  if ((await database().$count(accidentProtocols)) > 0) return;
  const story = async (daysAgo: number, number: number, a: number, b: number | string): Promise<Story> =>
    new Story(addDays(today, -daysAgo), number, [
      await car(a),
      typeof b === 'number' ? await car(b) : { plate: b },
    ]);
  const casco = { insurer_code: 92, claim_type: 'casco', policy_number: 'KASKO-DEMO-1' };
  const stories = [
    (await story(9, 1840101, 15, 16))
      .protocol('K')
      .protocol('Z')
      .claim(2350)
      .claim(2400, { ...casco, basis: 4, protocol_number: null }),
    (await story(16, 1840102, 55, 17))
      .protocol('K', { kind: 1 })
      .protocol('G', { kind: 1 })
      .claim(4100, { basis: 1 })
      .claim(15000, { basis: 1, damage_kind: 2, damaged_object: 'ZZZ400' }),
    (await story(34, 1840103, 18, 19)).protocol('K').claim(1280, casco).claim(1280, { recourse: 'true' }),
    (await story(41, 1840104, 21, 20)).protocol('Z', { kind: 3, date: null }).claim(640, { basis: 3 }),
    (await story(52, 1840105, 22, 'ZZZ100')).protocol('K').claim(900),
    (await story(63, 1840106, 23, 'ZZZ800')).protocol('K'),
    (await story(77, 1840107, 24, 'ZZZ901')).protocol('Z', {
      kind: 3,
      event_country: 'GR',
      event_settlement: null,
    }),
    (await story(80, 1840108, 25, 26)).protocol('K', { withdrawn: 'true' }),
  ];
  await loadTable(
    'accident-protocols',
    stories.flatMap(({ protocols }) => protocols),
  );
  await loadTable(
    'claims',
    stories.flatMap(({ claims }) => claims),
  );
}
