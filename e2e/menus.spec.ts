import { expect, test } from '@playwright/test';
import { startDemo } from './harness/start-demo';
import { expectAccessible, openAs } from './pages';

let stopDemo: () => Promise<void>;

test.beforeAll(async () => {
  stopDemo = await startDemo();
});
test.afterAll(() => stopDemo());

for (const account of [undefined, 'registrar', 'auditor', 'admin', 'insurer'] as const) {
  test(`every page in the menu of ${account ?? 'the public'} opens without an error, and axe finds nothing`, async ({
    browser,
  }) => {
    test.slow();
    const page = await openAs(browser, account);
    const errors: string[] = [];
    page.on(
      'console',
      (message) => message.type() === 'error' && errors.push(`${page.url()} ${message.text()}`),
    );
    page.on('pageerror', (error) => errors.push(`${page.url()} ${error.message}`));
    await page.goto('/');
    const links = await page
      .getByRole('navigation', { name: 'Menu' })
      .getByRole('link')
      .evaluateAll((all) => all.map((link) => link.getAttribute('href')!));
    const isPublic = (href: string) =>
      /^\/(insurers|representatives|carriers|exempt-vehicles|bonus-malus|cover|injured|claims-history)$/.test(
        href,
      );
    // The public pages are walked twice: as the public, and with a registrar's buttons.
    for (const href of links.filter((link) => !account || account === 'registrar' || !isPublic(link))) {
      expect((await page.goto(href))!.status()).toBe(200);
      expect(new URL(page.url()).pathname).toBe(href);
      await expectAccessible(page);
    }
    expect(errors).toEqual([]);
  });
}
