import { beforeAll, expect, test } from 'vitest';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadInsurers } from '@/testing/insurance';
import { atTime } from '../clock';
import { listCertifications, saveCertification } from './certifications';
import { issueKey } from './issue-key';
import { listClients } from './list-clients';

withDatabase();
beforeAll(async () => void (await loadInsurers()));

const admin = person('admin');
const values = {
  insurerCode: '91',
  systemName: 'Полис 4',
  certifiedOn: '2025-02-03',
  certificationReference: 'П-17',
};

test('a certification shows beside its insurer’s keys until it is withdrawn, and keeps its history', async () => {
  for (const insurerCode of ['91', '92'])
    await issueKey(admin, { name: insurerCode, role: 'insurer', insurerCode });
  const certified = async () => (await listClients(admin, {})).items.map(({ isCertified }) => isCertified);
  const replaces = await saveCertification(admin, { values });
  expect(await certified()).toEqual([true, false]);

  await saveCertification(admin, { values: { ...values, withdrawnOn: '2025-06-01' }, replaces });
  expect(await certified()).toEqual([false, false]);
  const { history } = await listCertifications(admin, {});
  expect(history.map(({ version }) => version)).toEqual([2, 1]);
  expect(history[0]).toMatchObject({
    author: admin.actor.name,
    fields: [{ field: 'withdrawnOn', after: '2025-06-01' }],
  });
});

test('a certification is not recorded ahead of its day', async () => {
  await expect(atTime('2025-02-02T12:00Z', () => saveCertification(admin, { values }))).rejects.toMatchObject(
    {
      fields: [{ code: 'certified-in-future' }],
    },
  );
});
