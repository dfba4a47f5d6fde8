import { appendFileSync, chownSync, mkdirSync, rmSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { accountFor } from '@/db/embedded/account';
import { childrenOf, signal } from '../processes';
import { until } from '../until';
import { type Daemon, hasEnded, run, startDaemon } from './programs';
import type { SiteFiles } from './site-files';

export const POSTGRES_PROGRAMS = '/usr/lib/postgresql/15/bin';

/** One of the two database machines, which runs Debian's PostgreSQL under the shipped configuration. */
export class DatabaseServer {
  private readonly home: string;
  private readonly data: string;
  private readonly account;
  private daemon?: Daemon;

  constructor(
    private readonly files: SiteFiles,
    private readonly number: 31 | 32,
  ) {
    this.home = join(files.root, `var/lib/postgresql-${number}`);
    this.data = join(this.home, '15/main');
    this.account = accountFor(this.home);
    mkdirSync(this.home, { recursive: true });
    for (const path of [this.home, join(files.root, 'etc/guarantee-fund/tls/database.key')])
      if (this.account) chownSync(path, this.account.uid, this.account.gid);
  }

  private install(name: string): string {
    return this.files.install(`postgresql/${name}`, `etc/postgresql-${this.number}/${name}`, {
      '192.0.2.31': `192.0.2.${this.number}`,
      '/var/lib/postgresql/': `/var/lib/postgresql-${this.number}/`,
      ...(!this.account && { ' postgres ': ` ${userInfo().username} ` }),
    });
  }

  /** PostgreSQL's account must not be given the drill's own home folder. */
  private get processOptions(): { cwd: string; env: NodeJS.ProcessEnv } {
    const { passwords, ports } = this.files;
    const places = { HOME: this.home, PGHOST: this.home, PGPORT: String(ports.database) };
    return {
      ...this.account,
      cwd: this.home,
      env: { NODE_ENV: process.env.NODE_ENV, ...passwords, ...places },
    };
  }

  private async asPostgres(program: string, ...args: string[]): Promise<string> {
    return (await run(program, args, this.processOptions)).stdout.trim();
  }

  private psql(database: string, ...args: string[]): Promise<string> {
    return this.asPostgres(join(POSTGRES_PROGRAMS, 'psql'), '-XAtq', database, ...args);
  }

  /** As the superuser. */
  ask(statement: string): Promise<string> {
    return this.psql('guarantee_fund', '-c', statement);
  }

  async runScript(name: string): Promise<void> {
    await this.psql('postgres', '-f', this.install(name));
  }

  async waitUntilReady(): Promise<void> {
    await until(`database ${this.number} answered`, () =>
      this.psql('postgres', '-c', 'select 1').catch(() => ''),
    );
  }

  private async start(): Promise<void> {
    const settings = [
      `include '${this.install('guarantee-fund.conf')}'`,
      `unix_socket_directories = '${this.home}'`,
    ];
    appendFileSync(join(this.data, 'postgresql.conf'), `${settings.join('\n')}\n`);
    const command = [
      join(POSTGRES_PROGRAMS, 'postgres'),
      '-D',
      this.data,
      `--hba_file=${this.install('pg_hba.conf')}`,
    ];
    const log = join(this.files.root, `var/log/postgresql-${this.number}.log`);
    this.daemon = startDaemon(command, log, this.processOptions);
    await this.waitUntilReady();
  }

  async becomePrimary(): Promise<void> {
    await this.asPostgres(
      join(POSTGRES_PROGRAMS, 'initdb'),
      '--no-sync',
      '--data-checksums',
      '--locale=C.UTF-8',
      this.data,
    );
    await this.start();
    await this.runScript('create.sql');
  }

  /** Throws away whatever it held. */
  async follow(primary: DatabaseServer): Promise<void> {
    rmSync(this.data, { recursive: true, force: true });
    await this.asPostgres('/bin/sh', this.install('follow.sh'), `127.0.0.${primary.number}`);
    await this.start();
    await until('the standby streamed', () =>
      primary.ask("select 1 from pg_stat_replication where state = 'streaming'"),
    );
  }

  /** As a power cut looks from outside: nothing answers, and no connection is closed. */
  freeze(): number[] {
    const postmaster = this.daemon && !hasEnded(this.daemon.child) && this.daemon.child.pid;
    if (!postmaster) return [];
    signal([postmaster], 'SIGSTOP');
    const children = childrenOf(postmaster);
    signal(children, 'SIGSTOP');
    return [postmaster, ...children];
  }

  /** No process gets to finish anything. */
  async kill(): Promise<void> {
    signal(this.freeze(), 'SIGKILL');
    await this.daemon?.stop();
  }
}
