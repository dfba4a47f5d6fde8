import { and, eq } from 'drizzle-orm';
import { carriers } from '@/db/schema/carriers';
import type { policies } from '@/db/schema/policies';
import type { PersonId } from '@/domain/identifiers';
import type { AccidentRequest } from '@/domain/policy-requests';
import type { Findings } from '@/domain/refusal';
import { carrierStatus } from '../carriers/carrier-view';
import { completeAddress, type Desk } from './desk';

type Columns = Partial<typeof policies.$inferInsert>;

export function accidentColumns({
  premiumType,
  vehicles,
  seats,
  premium,
  carrierType,
}: AccidentRequest): Columns {
  const money = { accidentPremium: premium.amount, accidentCurrency: premium.currency ?? 'EUR' };
  return {
    premiumType,
    insuredVehicles: vehicles,
    insuredSeats: seats,
    ...money,
    ...(carrierType && { carrierType }),
  };
}

/** Art. 19(2) and Annex 1, part 7: the policyholder is a licensed carrier, whose address comes from the register. */
export async function carrierColumns(
  desk: Desk,
  { idType, id }: PersonId,
  findings: Findings,
): Promise<Columns> {
  const [carrier] = await desk.tx
    .select()
    .from(carriers)
    .where(and(eq(carriers.eik, id), eq(carrierStatus(desk.today), 'valid')));
  if (idType !== 'eik' || !carrier) {
    findings.add('policyholder.id', 'not-a-licensed-carrier');
    return {};
  }
  const { settlement, postcode, address: line, addressNote: note } = carrier;
  return {
    carrierId: carrier.id,
    carrierType: id.length === 10 || /^ЕТ\s/i.test(carrier.name) ? 'sole-trader' : 'company',
    carrierAddress: completeAddress(desk, { country: 'BG', settlement, postcode, line, note }),
  };
}
