import { expect, type Page, test } from '@playwright/test';
import { cutOff } from './pages';

const BUDGET = 200 * 1024;

const REGISTERS = ['/insurers', '/representatives', '/carriers', '/exempt-vehicles'];
const OTHERS = `/ /cover /bonus-malus /claims-history /claims-history/check /injured /injured/status /sign-in
  /invitation /api-reference /representatives/coverage /refused /no-such-page`.split(/\s+/);

/** What came over the wire for scripts, headers included, once the page has come alive. */
async function scriptBytes(page: Page, path: string): Promise<number> {
  await page.goto(path);
  // Next.js adds this element after hydration.
  await page.locator('next-route-announcer').waitFor({ state: 'attached' });
  const sizes = await page.evaluate(() =>
    (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
      .filter(({ name }) => name.includes('.js'))
      .map(({ transferSize }) => transferSize),
  );
  // A script from the cache would count as nothing.
  expect(Math.min(...sizes)).toBeGreaterThan(300);
  return sizes.reduce((sum, size) => sum + size);
}

test('every public page loads at most 200 KiB of scripts, and lacks no text', async ({ page, context }) => {
  const devtools = await context.newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.setCacheDisabled', { cacheDisabled: true });
  const errors: string[] = [];
  page.on('console', (message) => /MISSING_MESSAGE/.test(message.text()) && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(`${page.url()} ${error.message}`));

  const bytes: Record<string, number> = {};
  for (const path of OTHERS) bytes[path] = await scriptBytes(page, path);
  for (const path of REGISTERS) {
    bytes[path] = await scriptBytes(page, path);
    const record = await page.locator(`td a[href^="${path}/"]`).first().getAttribute('href');
    bytes[`${path}/[id]`] = await scriptBytes(page, record!);
  }
  if (process.env.SHOW_SIZES) console.table(bytes);
  expect(Object.entries(bytes).filter(([, size]) => size > BUDGET)).toEqual([]);
  expect(errors).toEqual([]);
});

test('the public registers fit a phone with no sideways scrolling', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const path of [...REGISTERS, '/representatives/coverage']) {
    await page.goto(path);
    expect.soft(await cutOff(page), path).toEqual([]);
  }
});

test('a visitor’s page carries none of staff’s texts', async ({ request }) => {
  const html = await (await request.get('/cover')).text();
  expect(html).toContain('Не намерихме застраховка');
  expect(html).not.toContain('Контролна точка');
});

test('a client that takes no Brotli gets the same script', async ({ request }) => {
  const [path] = /\/_next\/static\/chunks\/[^"]+\.js/.exec(await (await request.get('/')).text())!;
  const get = (encoding: string) => request.get(path, { headers: { 'Accept-Encoding': encoding } });
  const [brotli, plain] = [await get('gzip, br'), await get('br;q=0')];
  expect([brotli, plain].map((answer) => answer.headers()['content-encoding'])).toEqual(['br', undefined]);
  expect(await brotli.text()).toBe(await plain.text());
});

const lookups: { path: string; typed: Record<string, string>; asked: object }[] = [
  { path: '/cover', typed: { number: 'X7001XX' }, asked: { plate: 'X7001XX' } },
  {
    path: '/bonus-malus',
    typed: { id: '7523169263', plate: 'X7002XX' },
    asked: { idType: 'egn', id: '7523169263', plate: 'X7002XX' },
  },
];

test.describe('on a phone without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 740 } });

  for (const { path, typed, asked } of lookups) {
    test(`${path} changes its language, names an empty field and refuses the eleventh miss`, async ({
      page,
      request,
    }) => {
      const addresses: string[] = [];
      page.on('request', (sent) => sent.isNavigationRequest() && addresses.push(sent.url()));
      await page.goto('/');
      await page.getByRole('navigation').locator(`a[href="${path}"]`).click();
      await page.getByRole('button', { name: 'English' }).click();
      await expect(page.locator('html')).toHaveAttribute('lang', 'en');

      const check = page.getByRole('button', { name: 'Check', exact: true });
      await check.click();
      await expect(page.getByRole('alert').getByRole('link')).toHaveCount(Object.keys(typed).length);

      for (let miss = 0; miss < 10; miss++) await request.post(`/api/v1/public${path}`, { data: asked });
      for (const [name, value] of Object.entries(typed))
        await page.locator(`input[name=${name}]:visible`).fill(value);
      await check.click();
      await expect(page.getByRole('alert')).toContainText('Too many attempts (the limit is 10)');
      for (const [name, value] of Object.entries(typed))
        await expect(page.locator(`input[name=${name}]:visible`)).toHaveValue(value);
      expect([...new Set(addresses.map((url) => url.replace(/^http:\/\/[^/]+/, '')))]).toEqual(['/', path]);
    });
  }
});

test('an injured person’s and a user’s mistakes are named, and what they typed stays', async ({ page }) => {
  page.on('dialog', (dialog) => void dialog.accept());
  for (const [path, name, label] of [
    ['/injured', 'injuredOn', /^Дата на произшествието/],
    ['/sign-in', 'email', /^Електронна поща/],
  ] as const) {
    await page.goto(path);
    const input = page.locator(`input[name=${name}]`);
    await input.fill('wrong');
    await input.press('Enter');
    await page.getByRole('link', { name: label }).click();
    await expect(input).toBeFocused();
    await expect(input).toHaveValue('wrong');
    await expect(input).toHaveAttribute('aria-invalid', 'true');
  }
});
