import { expect, test } from 'vitest';
import { issueKey } from '@/services/clients/issue-key';
import { lookUpVehicle } from '@/services/mvr/look-up-vehicle';
import { changePolicy } from '@/services/policies/change-policy';
import { callApi } from '@/testing/api';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { mustLoad, vin } from '@/testing/insurance';
import { withMvr } from '@/testing/mvr';
import { at, citizen, description, MONDAY, policyOf, sticker, withInsurers } from '@/testing/policies';
import { GET } from './[id]/pdf/route';

withDatabase();
const mvr = withMvr();
const systems = withInsurers();

test('another insurer gets the certificate and its PDF, and after a sale each policyholder has only their own time', async () => {
  const [seller, buyer] = [citizen(1), citizen(2)];
  const vehicle = { plate: 'CB9999HP', certificateNumber: '1' };
  mvr.know({ ...vehicle, ...description, vin: vin(9999), owners: [seller] });
  const lookup = await at(MONDAY, () => lookUpVehicle(systems.first, { ...vehicle, endUser: 'agent' }));
  const premium = { amount: '300.00', currency: 'EUR' };
  const object = { type: 'registered', lookupId: lookup.id, premium, sticker: sticker() };
  const { id, number } = await systems.issue(policyOf([object], { policyholder: seller }));
  const sale = { id, reason: 'Продажба', policyholder: buyer, amendedAt: '2027-03-01' };
  await at('2027-03-02', () => changePolicy(systems.first, sale));

  await at('2027-06-01', async () => {
    await mustLoad(
      'claims',
      `insurer_code,number,policy_number,event_date,filed_on,reserve\n99,C1,${number},2027-02-28,2027-03-05,100`,
    );
    await mustLoad(
      'claim-movements',
      'insurer_code,claim_number,reference,date,reserve_change,payment\n99,C1,M1,2027-04-01,-100,90',
    );
    const { key } = await issueKey(person('admin'), { name: 'Rival', role: 'insurer', insurerCode: '98' });
    const proofOf = ({ id }: { id: string }) => ({
      idType: 'egn',
      id,
      plate: vehicle.plate,
      policyNumber: number,
    });
    expect((await callApi('/claims-history', { body: proofOf(seller) })).status).toBe(401);
    const sellers = await callApi('/claims-history', { key, body: proofOf(seller) });
    expect(sellers).toMatchObject({
      status: 201,
      body: {
        covers: [{ from: '2026-12-14', to: '2027-02-28' }],
        claims: [{ eventDate: '2027-02-28', closed: true }],
      },
    });
    expect((await callApi('/claims-history', { key, body: proofOf(buyer) })).body).toMatchObject({
      policyholder: { name: buyer.name },
      covers: [{ from: '2027-03-01' }],
      claims: [],
    });

    const request = new Request(`http://localhost/api/v1/claims-history/${sellers.body.id}/pdf`, {
      headers: { Authorization: `Bearer ${key}` },
    });
    const pdf = await GET(request, { params: Promise.resolve({ id: sellers.body.id }) });
    expect(pdf.headers.get('content-type')).toBe('application/pdf');
    expect(await pdf.text()).toMatch(/^%PDF-/);
  });
});
