import { expect, type Page } from '@playwright/test';
import type { Role } from '@/domain/permissions';
import { demo } from './harness/demo';

export async function submitSignIn(page: Page, email: string, password: string, code = ''): Promise<void> {
  await page.goto('/sign-in');
  await page.locator('input[name=email]').fill(email);
  await page.locator('input[name=password]').fill(password);
  await page.locator('input[name=oneTimeCode]').fill(code);
  await page.locator('main button[type=submit]').click();
}

/** Signs in as one of the demo's accounts, in place of whoever was signed in, and ends on the home page. */
export async function signIn(page: Page, account: Role | 'registrar2'): Promise<void> {
  const { email, password } = demo().accounts.find((one) => one.email.startsWith(`${account}@`))!;
  await page.context().clearCookies({ name: /session-token/ });
  await submitSignIn(page, email, password);
  await expect(page.getByRole('banner').getByRole('link', { name: email })).toBeVisible();
}
