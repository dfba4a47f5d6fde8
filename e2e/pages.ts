import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { type Browser, type BrowserContext, type Cookie, expect, type Page, test } from '@playwright/test';
import { pagesOf } from '@/testing/pdf';
import { demo } from './harness/demo';
import { signIn } from './sign-in';

/** Each account signs in once. */
const sessions = new Map<string, Cookie[]>();

/** The windows of the running test. Those of an earlier one would go on using the processor. */
const opened = { testId: '', contexts: [] as BrowserContext[] };

/** A window of its own, in English, for a demo account or for the public. Its zone is not Sofia's. */
export async function openAs(browser: Browser, account?: Parameters<typeof signIn>[1]): Promise<Page> {
  const { testId } = test.info();
  if (opened.testId !== testId)
    await Promise.all(opened.contexts.splice(0).map((earlier) => earlier.close()));
  opened.testId = testId;
  const context = await browser.newContext({ baseURL: demo().url, timezoneId: 'America/New_York' });
  opened.contexts.push(context);
  context.on('console', (message) => {
    if (message.type() === 'error')
      expect.soft(message.text(), message.page()?.url()).not.toContain('MISSING_MESSAGE');
  });
  const page = await context.newPage();
  const session = account && sessions.get(account);
  if (session) await context.addCookies(session);
  else if (account) {
    await signIn(page, account);
    sessions.set(account, await context.cookies());
  }
  await context.addCookies([{ name: 'language', value: 'en', url: demo().url }]);
  return page;
}

/** From the home page, where the groups of a long menu are folded. */
export async function openFromMenu(page: Page, group: string, name: string) {
  await page.goto('/');
  const menu = page.getByRole('navigation');
  await menu.locator('summary', { hasText: group }).click();
  await menu.getByRole('link', { name }).click();
}

export async function sendFiles(page: Page, kind: string, files: Record<string, Buffer | string>) {
  await page.goto(`/uploads/new?kind=${kind}`);
  const check = page.getByRole('button', { name: 'Check the file' });
  await expect(check).toBeEnabled();
  const chosen = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  }));
  await page.locator('input[type=file]').setInputFiles(chosen);
  await check.click();
}

export async function pdfFrom(page: Page, button: string) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: button }).first().click();
  return (await pagesOf(await readFile(await (await download).path()))).join(' ');
}

export async function inDialog(page: Page, name: string, fill?: () => Promise<unknown>) {
  await page.getByRole('button', { name }).click();
  await fill?.();
  await page.getByRole('dialog').getByRole('button', { name }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** The boxes whose content is wider than they are. */
export function cutOff(page: Page) {
  return page
    .locator('html, section, [role=group]')
    .evaluateAll((all) =>
      all.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.tagName),
    );
}

/** Axe's default mode opens a second window for the sake of frames, which the portal has none of. */
export async function expectAccessible(page: Page) {
  // Every rule still runs. Describing the elements that pass would take most of the time.
  const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] });
  const { violations } = await axe.setLegacyMode().analyze();
  expect.soft(violations.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0]?.html}`)).toEqual([]);
}
