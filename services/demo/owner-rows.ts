import type { Party } from '@/domain/parties';
import { codeLabel } from '@/messages';

interface Owned {
  plate: string;
  vin: string;
  region: string | null;
  owners: Party[];
}

/** A vehicle's rows in MVR's reply (art. 23(4)). An invented owner lives in the centre of the vehicle's province. */
export function ownerRows({ plate, vin, region, owners }: Owned): Record<string, string | null>[] {
  const province = codeLabel('province', region ?? 'SOF', 'bg');
  const settlement = province.startsWith('Софи') ? 'София' : province;
  return owners.map(({ name, address }) => ({
    ...{ region, plate, vin, province, settlement },
    owner_name: name,
    settlement_code: address?.settlement ?? null,
    address: address?.line ?? 'ул. „Измислена“ 1',
  }));
}
