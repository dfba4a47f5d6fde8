import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { demo } from './harness/demo';
import { openAs } from './pages';

test('the metrics need their token, and name nothing that a caller typed', async ({ request }) => {
  const token = readFileSync(join(demo().dataDir, 'keys', 'metrics.key'), 'utf8');
  const scrape = (key: string) => request.get('/metrics', { headers: { Authorization: `Bearer ${key}` } });
  expect([(await request.get('/metrics')).status(), (await scrape('wrong')).status()]).toEqual([401, 401]);

  await request.get('/api/v1/public/7523169263');
  await expect.poll(async () => (await scrape(token)).text()).toContain('guarantee_fund_worker_alive 1');
  const text = await (await scrape(token)).text();
  expect(text).toMatch(/^guarantee_fund_feed_timestamp_seconds\{feed="vehicles"\} \d{10}/m);
  expect(text).toMatch(
    /^guarantee_fund_http_request_duration_seconds_count\{kind="public-api",status="404"\} \d/m,
  );
  expect(text).not.toContain('7523169263');
});

test('the admin sees that the worker runs and that MVR’s feed is fresh', async ({ browser }) => {
  const page = await openAs(browser, 'admin');
  await page.goto('/admin/status');
  await expect(page.getByText('Job worker')).toContainText('Running');
  await expect(page.getByRole('row', { name: 'Vehicle register' }).first()).toContainText('Up to date');
});
