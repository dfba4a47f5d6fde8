import * as f from './fields';
import { changeReason } from './history';
import { record } from './record';

/** Records with a term of their own, each named after its table. What refers to a record comes before it. */
export const recordCategories = [
  'claims',
  'policies',
  'vehicle_lookups',
  'claims_histories',
  'accident_protocols',
  'offences',
  'injured_requests',
  'uninsured_cases',
  'dealer_plates',
  'vehicles',
] as const;

/** These have a term too, but go sooner when they repeat what was erased from the records. */
export const copyCategories = ['outgoing_messages', 'legal_holds', 'imports', 'journal_entries'] as const;

export const retentionCategories = [...recordCategories, ...copyCategories] as const;

export type RetentionCategory = (typeof retentionCategories)[number];

/** A report that found nothing due is `empty`. The next report replaces one that was not approved. */
export const runStates = ['empty', 'waiting', 'approved', 'done'] as const;

export const holdSubjects = ['person', 'vehicle', 'policy'] as const;

const reason = changeReason;

export const holdSchemas = {
  person: record({ idType: f.idType, id: f.personId('idType'), reason }),
  vehicle: record(
    { vin: f.vin.orEmpty(), plate: f.plate.orEmpty(), reason },
    ({ vin, plate }) => vin === null && plate === null && { field: 'vin', code: 'hold-needs-vehicle' },
  ),
  policy: record({ insurerCode: f.numbered('insurer-code'), policyNumber: f.reference(), reason }),
};

export const liftSchema = record({ reason });

export const holdSearchSchema = record({ q: f.text(100).orEmpty(), purpose: f.paragraph(500) });

/** Injured persons and owners of uninsured vehicles have no identifier, and are found by name alone. */
export const personDataSchema = record({
  idType: f.idType,
  id: f.personId('idType'),
  applicantName: f.text().orEmpty(),
  purpose: f.paragraph(500),
});
