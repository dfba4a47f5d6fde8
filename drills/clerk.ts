import { chromium, type Page } from '@playwright/test';
import { TOTP } from 'otpauth';
import { findChromium } from '@/e2e/harness/chromium';

const PASSWORD = 'violet kettle marching north';

export interface Account {
  email: string;
  /** The authenticator app, whose secret the database holds encrypted. */
  app: TOTP;
}

export async function withPage<T>(baseURL: string, work: (page: Page) => Promise<T>): Promise<T> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    // The browser does not know the drill's own authority.
    const page = await browser.newPage({ baseURL, ignoreHTTPSErrors: true });
    page.setDefaultTimeout(90_000);
    return await work(page);
  } finally {
    await browser.close();
  }
}

/** `invitation` is what `user add --json` printed. `beforeSending` runs between loading the form and sending it. */
export async function enrol(
  page: Page,
  invitation: string,
  beforeSending?: () => Promise<void>,
): Promise<Account> {
  const { email, link } = JSON.parse(invitation) as { email: string; link: string };
  await page.goto(`/invitation${new URL(link).hash}`);
  const app = new TOTP({ secret: await page.getByRole('code').innerText() });
  await page.getByLabel('Име и фамилия').fill('Мария Примерова');
  await page.getByLabel('Нова парола').fill(PASSWORD);
  await page.getByLabel('Повторете паролата').fill(PASSWORD);
  await beforeSending?.();
  await page.getByLabel('Еднократен код').fill(app.generate());
  await page.getByRole('button', { name: 'Активирай профила' }).click();
  await page
    .getByRole('code')
    .getByText(/\w{4}(-\w{4}){3}/)
    .waitFor();
  return { email, app };
}

export async function signIn(page: Page, { email, app }: Account): Promise<void> {
  await page.goto('/sign-in', { waitUntil: 'networkidle' });
  await page.locator('input[name=email]').fill(email);
  await page.locator('input[name=password]').fill(PASSWORD);
  // The enrolment may have used up the present code.
  await page.locator('input[name=oneTimeCode]').fill(app.generate({ timestamp: Date.now() + 30_000 }));
  await page.locator('main button[type=submit]').click();
  await page.getByRole('banner').getByRole('link', { name: email }).waitFor();
}
