import * as f from './fields';
import { record } from './record';

/** A scale gives points by category. Neither side has a fixed list, so both are compared in one spelling. */
export const offenceCategory = f.field({ type: 'text' }, (value) =>
  value.length > 100
    ? new f.Invalid('too-long', { max: 100 })
    : value.normalize('NFC').replace(/\s+/g, ' ').toLowerCase(),
);

/** Art. 11. */
export const offenceRowSchema = record(
  {
    number: f.reference(),
    personIdType: f.idType,
    personId: f.personId('personIdType'),
    plate: f.plate,
    category: offenceCategory,
    committedOn: f.day,
    finalOn: f.day,
    revokedOn: f.day.orEmpty(),
  },
  ({ committedOn, finalOn }) =>
    committedOn && finalOn && finalOn < committedOn && { field: 'finalOn', code: 'before-the-offence' },
  ({ committedOn, revokedOn }) =>
    committedOn && revokedOn && revokedOn < committedOn && { field: 'revokedOn', code: 'before-the-offence' },
);

export const offenceSearchSchema = record(
  {
    number: f.reference().orEmpty(),
    plate: f.plate.orEmpty(),
    personIdType: f.idType.orEmpty(),
    personId: f.personId('personIdType').orEmpty(),
    purpose: f.text(500),
  },
  ({ personId, personIdType }) => !!personId && !personIdType && { field: 'personIdType', code: 'required' },
);
