import { expect, type Page, test } from '@playwright/test';
import { roles } from '@/domain/permissions';
import { pagesOf } from '@/testing/pdf';
import { startDemo } from './harness/start-demo';
import { cutOff, expectAccessible, openAs } from './pages';
import { crawl, pageRoutes } from './site-map';

/** No link leads to these. */
const UNLINKED = ['/invitation', '/refused'];

/** A4 less its margins, in CSS pixels. */
const PAPER = { width: 688, height: 1016 };

/** The pages that axe has checked, with the buttons and inputs that it met on each. */
const checked = new Map<string, Set<string>>();

let stopDemo: () => Promise<void>;

test.describe.configure({ mode: 'serial' });
test.beforeAll(async () => {
  stopDemo = await startDemo();
});
test.afterAll(() => stopDemo());

async function expectCleanPrint(page: Page) {
  const window = page.viewportSize()!;
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize(PAPER);
  expect.soft(await page.locator(':is(nav, button, input, select):visible').count(), page.url()).toBe(0);
  expect.soft(await cutOff(page), page.url()).toEqual([]);
  const letters = (text: string) => text.replace(/\s/g, '');
  const [first] = await pagesOf(await page.pdf({ format: 'A4' }));
  expect.soft(letters(first!)).toContain(letters(await page.getByRole('heading', { level: 1 }).innerText()));
  await page.emulateMedia({ media: 'screen' });
  await page.setViewportSize(window);
}

for (const account of [undefined, ...roles]) {
  test(`no link leads ${account ?? 'the public'} to a refusal, axe finds nothing, and records print`, async ({
    browser,
  }) => {
    test.slow();
    const page = await openAs(browser, account);
    const found = await crawl(page);
    const errors: string[] = [];
    page.on(
      'console',
      (message) => message.type() === 'error' && errors.push(`${page.url()} ${message.text()}`),
    );
    page.on('pageerror', (error) => errors.push(`${page.url()} ${error.message}`));

    for (const { route, href, status, endsAt, brokenLinks, controls } of found) {
      expect
        .soft({ status, endsAt, brokenLinks }, href)
        .toEqual({ status: 200, endsAt: href.replace(/[?#].*/, ''), brokenLinks: [] });
      // Every role has a home of its own. Another page is opened again only if it offers this role more.
      const met = checked.get(route);
      if (route !== '/' && met && controls.every((control) => met.has(control))) continue;
      checked.set(route, new Set([...(met ?? []), ...controls]));
      await page.goto(href);
      await expectAccessible(page);
      if (!met && route.endsWith(']')) await expectCleanPrint(page);
    }
    expect.soft(errors).toEqual([]);
  });
}

test('those links reach every page but a few, where axe finds nothing either', async ({ browser }) => {
  expect(pageRoutes.filter((route) => !checked.has(route)).sort()).toEqual(UNLINKED);
  const page = await openAs(browser);
  for (const href of [...UNLINKED, '/no-such-page']) {
    await page.goto(href);
    await expectAccessible(page);
  }
});
