import { and, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { policies, policyObjects } from '@/db/schema/policies';
import { uninsuredBatches, uninsuredCases, uninsuredEntries, uninsuredOwners } from '@/db/schema/uninsured';
import { vehicles } from '@/db/schema/vehicles';
import { recordId } from '@/domain/fields';
import { purposeForm } from '@/domain/policy-requests';
import { found } from '@/domain/refusal';
import { queueStateOf } from '@/domain/uninsured';
import { timeline } from '../history/timeline';
import { type Context, defineUseCase } from '../use-case';
import { doubtsOfVehicle } from './matching';

/** Columns whose names other registers have taken for something else. */
const SHOWN_AS: Partial<Record<string, string>> = { dueOn: 'termEndsOn', note: 'caseNote' };

interface Insured {
  id: string;
  policyId: string;
  number: string;
  plate: string | null;
  vin: string | null;
}

async function readObjects({ tx, journal }: Context, condition: SQL): Promise<Insured[]> {
  const { id, version, policyId, plate, vin } = policyObjects;
  const objects = await tx
    .select({ id, version, policyId, plate, vin, number: policies.number })
    .from(policyObjects)
    .innerJoin(policies, eq(policies.id, policyId))
    .where(condition);
  journal.gave(policyObjects, objects, ['plate', 'vin']);
  return objects;
}

/** A case's page. Its owners, and the notes of staff, are given only for a stated purpose. */
export const showCase = defineUseCase({
  event: 'show-uninsured-case',
  permission: 'read-uninsured',
  input: z.object({ id: recordId, purpose: purposeForm.shape.purpose.orEmpty() }),
  condition: ({ id, purpose }) => ({ caseId: id, purpose }),
  async run(context, { id, purpose }) {
    const { tx, now, today, journal } = context;
    const { plate, vin, region } = vehicles;
    const { note, ...columns } = getTableColumns(uninsuredCases);
    const rows = await tx
      .select({ ...columns, plate, vin, region })
      .from(uninsuredCases)
      .innerJoin(vehicles, eq(vehicles.id, columns.vehicleId))
      .where(eq(columns.id, id));
    const stored = found(rows[0]);
    journal.gave(uninsuredCases, rows, [...Object.keys(stored), ...(purpose ? ['note'] : [])]);

    const ofRequest = and(
      eq(uninsuredOwners.caseId, id),
      sql`${uninsuredOwners.requestId} = ${stored.requestId}`,
    );
    const owners = purpose ? await tx.select().from(uninsuredOwners).where(ofRequest) : null;
    journal.gave(uninsuredOwners, owners ?? []);

    const history = (await timeline(tx, [uninsuredCases, [id]])).map((entry) => ({
      ...entry,
      values: {},
      fields: entry.fields
        .filter(({ field }) => purpose || field !== 'note')
        .map((change) => ({ ...change, field: SHOWN_AS[change.field] ?? change.field })),
    }));
    const documents = await tx
      .select(getTableColumns(uninsuredBatches))
      .from(uninsuredEntries)
      .innerJoin(uninsuredBatches, eq(uninsuredBatches.id, uninsuredEntries.batchId))
      .where(eq(uninsuredEntries.caseId, id))
      .orderBy(uninsuredBatches.number);
    const [policy] = await readObjects(context, sql`${policyObjects.id} = ${stored.objectId}`);
    const doubts =
      stored.state === 'held'
        ? await readObjects(
            context,
            sql`${policyObjects.id} = any(array(${doubtsOfVehicle(stored.vehicleId, now)}))`,
          )
        : [];

    return { ...stored, state: queueStateOf(stored, today), owners, history, documents, policy, doubts };
  },
});

export type CaseView = Awaited<ReturnType<typeof showCase>>;
