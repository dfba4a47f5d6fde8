import { outputOf } from '@/e2e/harness/processes';
import { inventEik } from '@/services/demo/invent';
import { enrol, signIn, withPage } from '../clerk';
import type { Stage } from './stage';

/** Past nginx's default limit on a body, which is 1 MB. */
const CARRIERS = 20_000;

/** A clerk's work in a real browser, with the other instance taking over between each two steps. */
export async function checkScreens({ deployment, proxy, checks }: Stage): Promise<void> {
  const invitation = await outputOf(
    deployment.command(['user', 'add', 'clerk@example.test', '--role', 'transport', '--json']),
  );
  /** Which instances nginx's log names for the requests of this kind. */
  const servedBy = (method: string, section: string): string => {
    const lines = proxy
      .accessLog()
      .filter((line) => line.method === method && line.section === section && Number(line.status) < 300);
    return [
      ...new Set(lines.map(({ instance }) => (instance.startsWith('127.0.0.21') ? 'first' : 'second'))),
    ].join(', ');
  };

  await withPage(deployment.url, async (page) => {
    await proxy.sendAllTo(21);
    const account = await enrol(page, invitation, () => proxy.sendAllTo(22));
    checks.equal('A form is rendered by', servedBy('GET', '/invitation'), 'first');
    checks.equal(
      'Its server action is done by',
      servedBy('POST', '/invitation').split(', ').at(-1),
      'second',
    );

    await signIn(page, account);
    await proxy.sendAllTo(21);
    await page.goto('/account');
    await page.getByText('Тази сесия').waitFor();
    checks.equal('A session begun on the second is honoured by', servedBy('GET', '/account'), 'first');

    await page.goto('/uploads/new?kind=carriers', { waitUntil: 'networkidle' });
    const rows = Array.from(
      { length: CARRIERS },
      (_, index) => `${inventEik(100_000 + index)},Измислен превозвач ${index},L-${index}`,
    );
    const buffer = Buffer.from(['eik,name,licence_number', ...rows].join('\n'));
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'carriers.csv', mimeType: 'text/csv', buffer });
    await page.locator('main button[type=submit]').click();
    await page.waitForURL(/uploads\/[\da-f-]{36}/);
    checks.equal('An upload is taken by', servedBy('POST', '/uploads'), 'first');

    await proxy.sendAllTo(22);
    await page.reload();
    const added = await page
      .getByRole('link', { name: new RegExp(`: ${CARRIERS}$`) })
      .first()
      .innerText();
    checks.equal(
      'Rows checked by the worker and shown by the second',
      Number(added.split(': ')[1]),
      CARRIERS,
    );
    const original = await page.request.get(`${page.url()}/original?part=file`);
    checks.equal('The second gives the same file back', (await original.body()).equals(buffer), true);
  });
  await proxy.sendAllTo();
}
