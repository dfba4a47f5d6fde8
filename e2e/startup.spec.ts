import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { freePort } from '@/db/embedded/free-port';
import { identityOf } from '@/db/embedded/processes';
import { demo, runCommand } from './harness/demo';
import { type Running, type Settings, start, startCommand } from './harness/processes';

const READY = /Ctrl-C/;

let settings: { DATA_DIR: string; PORT: string };
const started: Running[] = [];

test.beforeEach(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'guarantee-fund-startup-'));
  settings = { DATA_DIR: folder, PORT: String(await freePort()) };
});

test.afterEach(async () => {
  await Promise.all(started.splice(0).map((running) => running.stop()));
  rmSync(settings.DATA_DIR, { recursive: true, force: true });
});

function run(args: string[], more: Settings = {}): Running {
  const running = startCommand(args, { ...settings, ...more });
  started.push(running);
  return running;
}

async function health(): Promise<number> {
  return (await fetch(`http://127.0.0.1:${settings.PORT}/healthz`)).status;
}

function pidFile(): string {
  return join(settings.DATA_DIR, 'postgres/cluster/postmaster.pid');
}

function postmaster(): number {
  return Number.parseInt(readFileSync(pidFile(), 'utf8'));
}

function workerOf(server: Running): number | undefined {
  const table = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' });
  const row = new RegExp(`^ *(\\d+) +${server.child.pid} .* worker$`, 'm').exec(table);
  return row ? Number(row[1]) : undefined;
}

for (const { name, signal, wholeGroup } of [
  { name: 'Ctrl-C', signal: 'SIGINT', wholeGroup: true },
  { name: 'SIGTERM to npm', signal: 'SIGTERM', wholeGroup: false },
]) {
  test(`${name} leaves nothing of npm start running`, async () => {
    const npm = start('npm', ['start'], settings, true);
    started.push(npm);
    expect(await npm.printed(READY)).toMatch(
      new RegExp(`first admin.*\\n +http://127.0.0.1:${settings.PORT}/`),
    );
    expect(await health()).toBe(200);
    const database = postmaster();

    process.kill(wholeGroup ? -npm.child.pid! : npm.child.pid!, signal);
    // The worker shares the pipes, so this waits for it too.
    await npm.finished;
    expect(identityOf(database)).toBeUndefined();
    expect(existsSync(pidFile())).toBe(false);
    await expect(health()).rejects.toThrow();
  });
}

test('the worker, the database and the portal each come back after kill -9', async () => {
  const first = run(['serve']);
  await first.printed(READY);

  const killedWorker = workerOf(first)!;
  process.kill(killedWorker, 'SIGKILL');
  await expect.poll(() => workerOf(first) ?? killedWorker).not.toBe(killedWorker);

  const killedDatabase = postmaster();
  process.kill(killedDatabase, 'SIGKILL');
  await expect(() => expect(postmaster()).not.toBe(killedDatabase)).toPass();
  await expect.poll(health).toBe(200);

  const orphan = workerOf(first);
  first.child.kill('SIGKILL');
  await first.finished;
  if (orphan) await expect.poll(() => identityOf(orphan)).toBeUndefined();

  const second = run(['serve']);
  await second.printed(READY);
  expect(await health()).toBe(200);
  second.child.kill('SIGKILL');
  process.kill(postmaster(), 'SIGKILL');

  const third = run(['serve']);
  await third.printed(READY);
  expect(await health()).toBe(200);
  expect((await third.stop()).exitCode).toBe(0);
  expect(existsSync(pidFile())).toBe(false);
});

test('a taken port is explained before anything is created', async () => {
  const { port } = new URL(demo().url);
  const { exitCode, stdout, stderr } = await run(['serve', '--json'], { PORT: port }).finished;
  expect(exitCode).toBe(1);
  expect(stderr).toContain(`Port ${port} on 127.0.0.1 is already in use`);
  expect(JSON.parse(stdout)).toMatchObject({ error: { code: 'port-taken' } });
  expect(readdirSync(settings.DATA_DIR)).toEqual([]);
});

test('demo data and real data refuse each other', async () => {
  expect((await run(['migrate']).finished).exitCode).toBe(0);
  const refusal = { exitCode: 1, stdout: '', stderr: expect.stringMatching(/demo|invented/) };
  expect(await run(['demo']).finished).toEqual(refusal);
  expect(await run(['serve'], { DATA_DIR: demo().dataDir }).finished).toEqual(refusal);
});

test('a command works beside the server and leaves it running', async ({ request }) => {
  expect(await runCommand('migrate', '--json')).toMatchObject({
    exitCode: 0,
    stdout: '{"up_to_date":true}\n',
  });
  expect((await request.get('/healthz')).status()).toBe(200);
});

test('wrong usage ends with 2 and a wrong setting with 1', async () => {
  expect(await run(['migrate', '--force']).finished).toMatchObject({ exitCode: 2, stdout: '' });
  expect(await run(['unheard-of']).finished).toMatchObject({ exitCode: 2, stdout: '' });
  expect(await run(['serve', '--lang', 'bg'], { PORT: 'eighty' }).finished).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/[а-я].*PORT|PORT.*[а-я]/),
  });
});

test('each response has the security headers and a nonce of its own', async ({ request }) => {
  const first = await request.get('/', { headers: { 'x-nonce': 'chosen-by-the-caller' } });
  const policy = first.headers()['content-security-policy'];
  const nonce = /script-src 'nonce-([^']+)' 'strict-dynamic';/.exec(policy!)![1];

  expect(policy).toContain("frame-ancestors 'none'");
  expect(first.headers()).toMatchObject({
    'referrer-policy': 'same-origin',
    'x-content-type-options': 'nosniff',
  });
  expect(first.headers()).not.toHaveProperty('strict-transport-security');
  expect(await first.text()).toContain(`nonce="${nonce}"`);
  expect(await first.text()).not.toContain('chosen-by-the-caller');
  expect((await request.get('/')).headers()['content-security-policy']).not.toContain(nonce);
});

test('an https address turns on strict transport security, and ties the cookies to the host', async ({
  request,
}) => {
  await run(['serve'], { PUBLIC_URL: 'https://fund.example' }).printed(READY);
  const response = await request.get(`http://127.0.0.1:${settings.PORT}/healthz`);
  expect(response.headers()['strict-transport-security']).toContain('max-age=31536000');

  const { headers } = await fetch(`http://127.0.0.1:${settings.PORT}/api/auth/csrf`);
  const tied = expect.stringMatching(/^__Host-.*; Path=\/; HttpOnly; Secure/);
  expect(headers.getSetCookie()).toEqual([tied, tied]);
});

test('the home page runs within its content security policy', async ({ page }) => {
  const violations: string[] = [];
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) violations.push(message.text());
  });
  await page.goto('/');
  await page.waitForFunction(() => 'next' in window);
  expect(violations).toEqual([]);
});
