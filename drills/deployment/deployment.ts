import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Client, clientOf } from '@/bench/load';
import type { Site } from '@/bench/measure';
import { outputOf, type Running, startCommand } from '@/e2e/harness/processes';
import { until } from '../until';
import { type Certificates, type Identity, makeCertificates, TLS } from './certificates';
import { DatabaseServer, POSTGRES_PROGRAMS } from './database-server';
import { type Instance, NGINX, type Proxy, startProxy } from './proxy';
import { PROXY, type SiteFiles, siteFiles } from './site-files';
import { environmentOf, startUnit } from './units';

/** The machines of `docs/deployment.md`, each on a loopback address of its own. */
export class Deployment {
  readonly certificates: Certificates;
  readonly databases: readonly [DatabaseServer, DatabaseServer];
  /** The instances, and then the worker. */
  readonly services: Running[] = [];
  readonly url: string;
  /** Reached with the application's role. */
  readonly site: Site;
  private readonly closers: (() => unknown)[] = [];

  private constructor(readonly files: SiteFiles) {
    mkdirSync(join(files.root, 'var/log/nginx'), { recursive: true });
    this.certificates = makeCertificates(files.root);
    this.databases = [new DatabaseServer(files, 31), new DatabaseServer(files, 32)];
    this.closers.push(...this.databases.map((server) => () => server.kill()));
    const {
      PUBLIC_URL = '',
      DATA_DIR = '',
      DATABASE_URL = '',
      PGUSER,
      PGPASSWORD,
    } = environmentOf(files, ['portal.env']);
    this.url = PUBLIC_URL;
    this.site = { folder: DATA_DIR, url: DATABASE_URL.replace('//', `//${PGUSER}:${PGPASSWORD}@`) };
  }

  /**
   * Does work with a primary, its standby and an empty database, and leaves nothing behind.
   * One that replaces a `former` deployment has its certificates.
   */
  static async with<T>(work: (deployment: Deployment) => Promise<T>, former?: Deployment): Promise<T> {
    if (!existsSync(NGINX) || !existsSync(POSTGRES_PROGRAMS))
      throw new Error('This drill needs Debian’s packages nginx, postgresql-15 and openssl.');
    const root = mkdtempSync(join(tmpdir(), 'guarantee-fund-drill-'));
    chmodSync(root, 0o711);
    if (former) cpSync(join(former.files.root, TLS), join(root, TLS), { recursive: true });
    const deployment = new Deployment(await siteFiles(root));
    try {
      const [primary, standby] = deployment.databases;
      await primary.becomePrimary();
      await standby.follow(primary);
      return await work(deployment);
    } catch (error) {
      console.error(await deployment.troubles());
      throw error;
    } finally {
      for (const close of deployment.closers.reverse()) await close();
      rmSync(root, { recursive: true });
    }
  }

  /** As the operator would, with the application's role unless told to use the owner's. */
  command(args: string[], role: 'app' | 'owner' = 'app'): Running {
    return startCommand(
      args,
      environmentOf(this.files, role === 'app' ? ['portal.env'] : ['portal.env', 'owner.env']),
    );
  }

  runUnit(name: 'migrate' | 'backup'): Promise<string> {
    return outputOf(startUnit(this.files, name));
  }

  /** Starts the instances and the worker all at once, and then nginx. */
  async serve(instances: Instance[]): Promise<Proxy> {
    const portals = instances.map((number) =>
      startUnit(this.files, 'portal', { '192.0.2.21': `192.0.2.${number}` }),
    );
    this.services.push(...portals, startUnit(this.files, 'worker'));
    this.closers.push(() => Promise.all(this.services.map((service) => service.stop())));
    await Promise.all(this.services.map((service) => service.printed(/is running/)));

    const proxy = await startProxy(this.files);
    this.closers.push(proxy.stop);
    if (instances.length === 1) await proxy.sendAllTo(instances[0]);
    const visitor = this.client('browsers');
    await until(
      'the portal was ready',
      async () => (await visitor.send({ path: '/healthz' })).status === 200,
    );
    return proxy;
  }

  /** All that nginx and PostgreSQL have logged. */
  logsOfServers(): string {
    const files = readdirSync(join(this.files.root, 'var/log'), { recursive: true, withFileTypes: true });
    return files
      .filter((file) => file.isFile())
      .map((file) => readFileSync(join(file.parentPath, file.name), 'utf8'))
      .join('');
  }

  /** Stops the services, and gives the end of what they and the servers have complained of. */
  private async troubles(): Promise<string> {
    const ended = await Promise.all(this.services.map((service) => service.stop()));
    const logs = [this.logsOfServers(), ...ended.map(({ stderr }) => stderr)];
    return logs.map((log) => log.replace(/^{"(time|level":"info)".*\n/gm, '').slice(-2000)).join('\n');
  }

  private urlOf(port: 'browsers' | 'insurers'): string {
    return `https://${PROXY}:${this.files.ports[port]}`;
  }

  /** It checks the server's certificate, and shows its own if it has one. */
  client(
    port: 'browsers' | 'insurers',
    { cert, key }: Partial<Identity> = {},
    localAddress?: string,
  ): Client {
    const client = clientOf(this.urlOf(port), {
      ca: this.certificates.authority.cert,
      cert,
      key,
      localAddress,
    });
    this.closers.push(client.close);
    return client;
  }
}
