import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import postgres from 'postgres';
import { freePort } from '@/db/embedded/free-port';
import { addDays, dayOf } from '@/domain/time';
import { demoFleet } from '@/services/demo/fleet';
import { inventEik } from '@/services/demo/invent';
import { apiClient, newKey } from './api';
import { startCommand } from './harness/processes';
import { expectAccessible, openAs } from './pages';

const company = {
  idType: 'eik',
  id: inventEik(600),
  name: 'Пример ЕООД',
  address: { country: 'BG', settlement: '68134', line: 'ул. Примерна 1' },
};
const validUntil = addDays(dayOf(new Date()), 60);

function policyFor(object: object, sticker: number, more: object = {}) {
  const objects = [
    {
      ...object,
      premium: { amount: '300.00', currency: 'EUR' },
      sticker: { number: String(sticker), validUntil },
    },
  ];
  return { kind: 1, instalments: 1, policyholder: company, objects, ...more };
}

function unregistered(serial: number) {
  const description = {
    kind: 'car',
    make: 'Opel',
    model: 'Astra',
    fuel: 'petrol',
    colour: 'white',
    seats: 5,
    engineCc: 1400,
    powerKw: 74,
  };
  return {
    type: 'unregistered',
    vin: `ZZE${String(serial).padStart(14, '0')}`,
    ...description,
    owners: [company],
  };
}

test('a policy goes from its lookup and issue to its termination, and the public check follows', async ({
  browser,
  request,
}) => {
  const { plate, certificateNumber, owners } = demoFleet[45]!;
  const api = apiClient(request, await newKey('--role', 'insurer', '--insurer', '91'));
  const isInsured = async () =>
    (await apiClient(request).post('/api/v1/public/cover', { plate })).body.insured;
  expect(await isInsured()).toBe(false);

  const lookup = await api.post('/api/v1/vehicle-lookups', { plate, certificateNumber, endUser: 'agent-7' });
  const issued = await api.post(
    '/api/v1/policies',
    policyFor({ type: 'registered', lookupId: lookup.body.id }, 100_002_001, { instalments: 2 }),
  );
  expect([issued.status, issued.body.number]).toEqual([201, expect.stringMatching(/^BG\/91\/1\d{11}$/)]);
  expect(await isInsured()).toBe(true);

  const path = `/api/v1/policies/${issued.body.id}`;
  const later = addDays(validUntil, 200);
  for (const [operation, body, status] of [
    ['corrections', { reason: 'Сгрешен брой вноски', instalments: 4 }, 200],
    ['changes', { reason: 'Обичаен водач', driver: demoFleet[46]!.owners[0] }, 200],
    ['premium-corrections', { date: dayOf(new Date()), premium: { amount: '15.00' } }, 201],
    ['stickers', { number: '100002002', validUntil: later, ground: 1 }, 201],
    ['green-cards', { ground: 4 }, 201],
    ['stickers/withdrawal', { number: '100002001', withdrawal: 'invalid', reason: 'lost' }, 200],
    ['green-cards/withdrawal', { number: `${issued.body.number}/01`, withdrawal: 'invalid' }, 200],
    ['termination', { terminatedAt: '2020-01-01' }, 422],
  ] as const) {
    expect([operation, (await api.post(`${path}/${operation}`, body)).status]).toEqual([operation, status]);
  }
  expect((await api.get('/api/v1/policies')).body.items[0].id).toBe(issued.body.id);

  const clerk = await openAs(browser, 'insurer');
  await clerk.goto('/policies');
  await clerk.getByLabel('Search the registers').fill(plate.toLowerCase());
  await clerk.getByRole('button', { name: 'Search' }).click();
  await clerk.getByRole('group', { name: 'Policies found' }).getByRole('link').click();
  await expect(clerk.getByRole('row', { name: '100002001' })).toContainText('Invalid');
  await clerk.getByLabel('Purpose').fill('Обаждане от клиента');
  await clerk.getByRole('button', { name: 'Show the parties' }).click();
  await expect(clerk.getByRole('row', { name: 'Policyholder' })).toContainText(company.id);
  await expect(clerk.getByRole('main')).not.toContainText(owners[0]!.id);
  await expectAccessible(clerk);
  await clerk.getByRole('button', { name: 'Terminate' }).click();
  await clerk.getByRole('dialog').getByLabel('Reason').selectOption('sale');
  await clerk.getByRole('dialog').getByRole('button', { name: 'Terminate' }).click();
  await expect(clerk.getByText('Terminated', { exact: true })).toBeVisible();
  expect([(await api.get(path)).body.status, await isInsured()]).toEqual(['terminated', false]);

  const registrar = await openAs(browser, 'registrar');
  await registrar.goto('/');
  await registrar.getByLabel('Search the registers').fill(owners[0]!.id);
  await registrar.getByRole('button', { name: 'Search' }).click();
  await registrar.getByLabel('Purpose').fill('Преписка 12');
  await registrar.getByRole('button', { name: 'Search' }).click();
  await registrar.getByRole('link', { name: issued.body.number }).click();
  await expect(registrar.getByRole('heading', { name: /Changed: Sticker 100002001/ }).first()).toBeVisible();
  await registrar.getByRole('link', { name: 'In the vehicle register' }).click();
  await expect(registrar.getByRole('heading', { level: 1 })).toContainText(plate);
});

test('a search leads to one vehicle of a group policy, whose second premium is corrected', async ({
  browser,
  request,
}) => {
  const api = apiClient(request, await newKey('--role', 'insurer', '--insurer', '91'));
  const objects = [3, 4].map((serial) => ({
    ...policyFor(unregistered(serial), 100_002_300 + serial).objects[0],
    secondPremium: { amount: '280.00' },
  }));
  const { body } = await api.post('/api/v1/policies', policyFor({}, 0, { objects }));
  const { vin } = body.objects[1];

  const clerk = await openAs(browser, 'insurer');
  await clerk.goto('/policies');
  await clerk.getByLabel('Search the registers').fill(vin);
  await clerk.getByRole('button', { name: 'Search' }).click();
  await clerk.getByRole('group', { name: 'Policies found' }).getByRole('link').click();
  await clerk.getByRole('button', { name: 'Correct the premium' }).click();
  const dialog = clerk.getByRole('dialog', { name: `Correct the premium for ${vin}` });
  const send = () => dialog.getByRole('button', { name: 'Correct the premium' }).click();
  await dialog.getByLabel('Which premium').selectOption('');
  await send();
  await expect(dialog.getByRole('listitem')).toHaveText([/^Which premium: /, /^Amount: /]);
  await dialog.getByLabel('Which premium').selectOption('secondPremium');
  await dialog.getByLabel('Amount').fill('-290');
  await send();
  await expect(dialog.getByRole('listitem')).toHaveText(['Amount: The premium would fall below zero.']);
  await dialog.getByLabel('Amount').fill('-30');
  await send();
  await expect(clerk.getByRole('row', { name: 'Correction: Premium for the second period' })).toContainText(
    '-30.00 EUR',
  );
});

test('fifty requests at once for one vehicle, from two insurers, give exactly one policy', async ({
  request,
}) => {
  const systems = [
    await newKey('--role', 'insurer', '--insurer', '91'),
    await newKey('--role', 'insurer', '--insurer', '92'),
  ].map((key) => apiClient(request, key));
  const answers = await Promise.all(
    Array.from({ length: 50 }, (_, index) =>
      systems[index % 2]!.post(
        '/api/v1/policies',
        policyFor(unregistered(1), (1 + (index % 2)) * 100_000_000 + 2100 + index),
      ),
    ),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, ...Array(49).fill(409)]);

  const winner = answers.findIndex(({ status }) => status === 201);
  const path = `/api/v1/policies/${answers[winner]!.body.id}`;
  expect(JSON.stringify(answers.filter(({ status }) => status === 409).map(({ body }) => body))).not.toMatch(
    /BG\/|Пример|ЗАД|ЗК/,
  );
  expect((await systems[1 - (winner % 2)]!.get(path)).status).toBe(404);
  expect((await systems[winner % 2]!.post(`${path}/annulment`, {})).body.status).toBe('annulled');
});

test('fifty requests with one idempotency key give one policy and the same answer', async ({ request }) => {
  const api = apiClient(request, await newKey('--role', 'insurer', '--insurer', '91'));
  const send = () =>
    api.post('/api/v1/policies', policyFor(unregistered(2), 100_002_200), { 'Idempotency-Key': 'order-1' });
  const answers = await Promise.all(Array.from({ length: 50 }, send));
  expect(answers.map(({ status, body }) => ({ status, body }))).toEqual(
    Array(50).fill({ status: 201, body: answers[0]!.body }),
  );
});

test('a server killed under load loses no acknowledged policy, and leaves no partial one', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'guarantee-fund-kill-'));
  const settings = { DATA_DIR: folder, PORT: String(await freePort()) };
  const command = async (...args: string[]) => (await startCommand(args, settings).finished).stdout;
  const load = (kind: string, content: string) => (
    writeFileSync(join(folder, kind), content),
    command('import', kind, join(folder, kind))
  );
  let server = startCommand(['serve'], settings);
  try {
    await server.printed(/Ctrl-C/);
    await load(
      'insurers',
      `country,identification_code,name,insurer_code,mtpl_from\nBG,${inventEik(1)},Пример,99,2020-01-01`,
    );
    await load('sticker-ranges', 'insurer_code,first,last,handed_on\n99,1,1000,2020-01-01');
    const key = (await command('client', 'add', 'Load', '--role', 'insurer', '--insurer', '99'))
      .trim()
      .split('\n')
      .at(-1);
    const send = async (serial: number): Promise<string | undefined> => {
      const headers = {
        Authorization: `Bearer ${key}`,
        'Content-Type': 'application/json',
        'Idempotency-Key': `order-${serial}`,
      };
      const body = JSON.stringify(policyFor(unregistered(serial), serial));
      const response = await fetch(`http://127.0.0.1:${settings.PORT}/api/v1/policies`, {
        method: 'POST',
        headers,
        body,
      });
      return (await response.json()).number;
    };

    const acknowledged = new Map<number, string>();
    let sent = 0;
    async function keepSending() {
      while (sent < 300) {
        const serial = ++sent;
        const number = await send(serial).catch(() => undefined);
        if (!number) return;
        acknowledged.set(serial, number);
        if (acknowledged.size === 60) server.child.kill('SIGKILL');
      }
    }
    await Promise.all(Array.from({ length: 16 }, keepSending));
    expect(acknowledged.size).toBeGreaterThanOrEqual(60);
    expect(sent).toBeGreaterThan(acknowledged.size);

    server = startCommand(['serve'], settings);
    await server.printed(/Ctrl-C/);
    const stored = (name: string) => readFileSync(join(settings.DATA_DIR, 'postgres', name), 'utf8').trim();
    const sql = postgres({
      host: '127.0.0.1',
      port: Number(stored('port')),
      user: 'postgres',
      password: stored('password'),
      database: 'guarantee_fund',
    });
    const readPolicies = () => sql`
      select number, array[
        (select count(*) from policy_objects o where o.policy_id = p.id),
        (select count(*) from policy_parties party where party.policy_id = p.id),
        (select count(*) from stickers s join policy_objects o on o.id = s.object_id where o.policy_id = p.id),
        (select count(*) from green_cards c join policy_objects o on o.id = c.object_id where o.policy_id = p.id),
        (select count(*) from journal_entries where event = 'issue-policy' and records @> array['policies:' || p.id])
      ]::text as parts from policies p`;
    const afterCrash = await readPolicies();
    expect(afterCrash.map(({ number }) => number)).toEqual(
      expect.arrayContaining([...acknowledged.values()]),
    );
    expect([...new Set(afterCrash.map(({ parts }) => parts))]).toEqual(['{1,2,1,1,1}']);

    // Whoever got no answer sends again, and nothing is doubled.
    for (let serial = 1; serial <= sent; serial++)
      expect(await send(serial)).toEqual(acknowledged.get(serial) ?? expect.any(String));
    expect(await readPolicies()).toHaveLength(sent);
    await sql.end();
  } finally {
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
});
