import type { Database } from '@/db/connection';
import { copyRows } from '@/db/copy';
import { withIndexesLast } from '@/db/indexes-last';
import { addDays, dayOf } from '@/domain/time';
import { Chance } from './chance';
import { type Changes, noonOf } from './changes';
import { ENTRY_COLUMNS, inventEntry } from './invent-entries';
import type { Population } from './population';
import { idOf, type Story } from './story';

interface Register {
  /** Those after `id`, `change_id` and `changed_at`. */
  columns: string;
  row(story: Story, changes: Changes): unknown[] | null;
}

/** One vehicle in so many gives its owner, if that is a company, a dealer plate. */
const DEALER_EVERY = 50;

/** What MVR sends. */
// prettier-ignore
const REGISTERS: Record<string, Register> = {
  vehicles: {
    columns: 'vehicle_key plate previous_plate vin kind engine_cc power_kw seats mass_f1 mass_f3 mass_g fuel colour region stopped group ended_on',
    row(story, changes) {
      const { vehicle: v, owner } = story;
      const [changeId, fedAt] = changes.feed(v.fedWeeksAgo);
      return [
        idOf(story, 'vehicle'), changeId, fedAt, v.vin, v.plate, v.previousPlate, v.vin, v.kind, v.engineCc, v.powerKw,
        v.seats, Math.floor((v.mass * 7) / 5), v.mass * 2, v.mass, v.fuel, v.colour, owner.province.code, v.stopped, v.group, v.isEnded ? dayOf(fedAt) : null,
      ];
    },
  },
  vehicle_plates: {
    columns: 'vehicle_id plate worn_to',
    row(story, changes) {
      const { previousPlate, fedWeeksAgo } = story.vehicle;
      if (!previousPlate) return null;
      const [changeId, at] = changes.feed(fedWeeksAgo);
      return [idOf(story, 'plate'), changeId, at, idOf(story, 'vehicle'), previousPlate, dayOf(at)];
    },
  },
  dealer_plates: {
    columns: 'plate valid_to trader_id_type trader_id trader_name settlement address',
    row(story, changes) {
      const { serial, owner, vehicle } = story;
      if (serial % DEALER_EVERY > 0 || owner.idType !== 'eik') return null;
      const digits = String(100_000 + serial / DEALER_EVERY);
      return [
        idOf(story, 'dealerPlate'), ...changes.feed(vehicle.fedWeeksAgo), `${digits.slice(0, 3)}B${digits.slice(3)}`,
        addDays(dayOf(story.at), 364), owner.idType, owner.id, owner.name, owner.province.centre, owner.street,
      ];
    },
  },
  offences: {
    columns: 'number person_id_type person_id plate category committed_on final_on',
    row(story, changes) {
      const { serial, offence, owner, vehicle } = story;
      return offence && [
        idOf(story, 'offence'), changes.idOf(story, 'offence'), noonOf(offence.final), `INV-${serial + 1}`,
        owner.idType, owner.id, vehicle.plate, offence.category, offence.committed.day, offence.final.day,
      ];
    },
  },
};

/** MVR's registers, the changes that all history names, and the journal. */
export async function writeFleet(tx: Database, { size, seed, batches, changes }: Population): Promise<void> {
  const chance = Chance.seeded(`journal ${seed}`);
  await withIndexesLast(tx, [...Object.keys(REGISTERS), 'journal_entries'], size, async () => {
    for (const stories of batches()) {
      for (const [table, { columns, row }] of Object.entries(REGISTERS)) {
        const rows = stories.map((story) => row(story, changes)).filter((cells) => cells !== null);
        await copyRows(tx, table, ['id', 'change_id', 'changed_at', ...columns.split(' ')], [rows]);
      }
      await changes.write(tx, stories);
      await copyRows(tx, 'journal_entries', ENTRY_COLUMNS, [
        stories.map((story) => inventEntry(story, chance)),
      ]);
    }
  });
}
