import { createHash } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm } from 'node:fs/promises';
import path from 'node:path';

const SUM = '.sha256';

const sha256 = (content: Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** One direction of an exchange of files. A file is whole once `NAME.sha256` stands beside it and agrees. */
export class DropFolder {
  constructor(private readonly folder: string) {}

  async put(name: string, content: Uint8Array): Promise<void> {
    await this.write(name, content);
    await this.write(name + SUM, `${sha256(content)}  ${name}\n`);
  }

  /** The files that have a checksum beside them, in the order of their names. */
  async names(): Promise<string[]> {
    await mkdir(this.folder, { recursive: true, mode: 0o770 });
    const entries = await readdir(this.folder, { withFileTypes: true });
    const files = new Set(entries.filter((entry) => entry.isFile()).map(({ name }) => name));
    return [...files].filter((name) => files.has(name + SUM)).sort();
  }

  /** Gives nothing for a file that is still being written. */
  async read(name: string): Promise<Buffer | undefined> {
    const content = await readFile(this.pathOf(name));
    const stated = await readFile(this.pathOf(name + SUM), 'utf8');
    return stated.toLowerCase().includes(sha256(content)) ? content : undefined;
  }

  async remove(name: string): Promise<void> {
    for (const file of [name, name + SUM]) await rm(this.pathOf(file), { force: true });
  }

  private pathOf(name: string): string {
    return path.join(this.folder, name);
  }

  private async write(name: string, content: Uint8Array | string): Promise<void> {
    await mkdir(this.folder, { recursive: true, mode: 0o770 });
    const part = this.pathOf(`.${name}.part`);
    await rm(part, { force: true });
    const file = await open(part, 'wx', 0o660);
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(part, this.pathOf(name));
  }
}

/** Art. 23(5). */
export function exchangeFolders(root: string): { toMvr: DropFolder; fromMvr: DropFolder } {
  return {
    toMvr: new DropFolder(path.join(root, 'to-mvr')),
    fromMvr: new DropFolder(path.join(root, 'from-mvr')),
  };
}
