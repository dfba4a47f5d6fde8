import * as f from './fields';
import { inOrder, record } from './record';

/** Road Transport Act, art. 6 and 12: the two licences for buses, and the registration for taxis. */
export const licenceKinds = ['community', 'national', 'taxi'] as const;
export const carrierStatuses = ['valid', 'upcoming', 'expired', 'ended'] as const;

const fields = {
  eik: f.numbered('eik'),
  name: f.text(),
  licenceNumber: f.reference(),
  licenceKind: f
    .choice('licenceKind', licenceKinds, {
      community: ['на Общността', 'международен', 'international', 'ЕС', 'EU'],
      national: ['национален', 'вътрешен', 'domestic'],
      taxi: ['такси', 'таксиметров'],
    })
    .orEmpty(),
  validFrom: f.day.orEmpty(),
  validTo: f.day.orEmpty(),
  settlement: f.settlement.orEmpty(),
  postcode: f.reference(12).orEmpty(),
  address: f.text(300).orEmpty(),
  addressNote: f.text(300).orEmpty(),
};

/** Art. 19. A record is one licence of a carrier, as in the transport agency's own register. */
export const carrierSchema = record(fields, inOrder('validFrom', 'validTo'));

export const carrierRowSchema = record(
  { ...fields, endedOn: f.day.orEmpty() },
  inOrder('validFrom', 'validTo'),
);
