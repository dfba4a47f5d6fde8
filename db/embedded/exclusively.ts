import { randomInt, randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { identityOf } from './processes';

function isLive(claim: string): boolean {
  return claim.startsWith(`${identityOf(Number.parseInt(claim))}.`);
}

async function standsAlone(folder: string, claim: string): Promise<boolean> {
  const others = (await readdir(folder)).filter((other) => other !== claim);
  if (others.some(isLive)) return false;
  await Promise.all(
    others.filter((other) => !isLive(other)).map((dead) => rm(join(folder, dead), { force: true })),
  );
  return true;
}

/**
 * A lock between processes that `kill -9` cannot leave taken. Each contender files a claim under its own
 * name and goes ahead only if it then sees no other live one, so there is no stale lock to fight over.
 */
export async function exclusively<T>(folder: string, work: () => Promise<T>): Promise<T> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  for (;;) {
    const claim = `${identityOf(process.pid)}.${randomUUID()}`;
    await writeFile(join(folder, claim), '');
    try {
      if (await standsAlone(folder, claim)) return await work();
    } finally {
      await rm(join(folder, claim), { force: true });
    }
    await sleep(randomInt(20, 120));
  }
}
