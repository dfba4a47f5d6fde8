import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { childrenOf } from '../processes';
import { until } from '../until';
import { type Daemon, run, startDaemon } from './programs';
import type { SiteFiles } from './site-files';

export const NGINX = '/usr/sbin/nginx';

export type Instance = 21 | 22;

interface LogLine {
  requestId: string;
  method: string;
  section: string;
  status: string;
  instance: string;
}

export interface Proxy extends Daemon {
  /** Takes the other instance out, as for maintenance. Without an instance, both serve. */
  sendAllTo(instance?: Instance): Promise<void>;
  accessLog(): LogLine[];
}

export async function startProxy(files: SiteFiles): Promise<Proxy> {
  const folder = join(files.root, 'etc/nginx');
  const install = (out?: Instance): string =>
    files.install(
      'nginx/guarantee-fund.conf',
      'etc/nginx/conf.d/guarantee-fund.conf',
      out && { [`${out}:3000`]: `${out}:3000 down` },
    );
  files.install('nginx/snippet.conf', 'etc/nginx/snippets/guarantee-fund.conf');
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  // Stands in for Debian's own nginx.conf, which includes conf.d in the same way.
  const main = `daemon off; pid nginx.pid; events {} http { access_log off; ${temporary.join(' ')} include ${install()}; }`;
  writeFileSync(join(folder, 'nginx.conf'), main);

  const args = ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
  await run(NGINX, [...args, '-t']);
  const daemon = startDaemon([NGINX, ...args], join(files.root, 'var/log/nginx/master.log'));
  await until('nginx had a worker', () => childrenOf(daemon.child.pid).length > 0);

  return {
    ...daemon,
    async sendAllTo(instance) {
      install(instance && (instance === 21 ? 22 : 21));
      const earlier = childrenOf(daemon.child.pid);
      daemon.child.kill('SIGHUP');
      await until(
        'nginx had reloaded',
        () => !childrenOf(daemon.child.pid).some((pid) => earlier.includes(pid)),
      );
    },
    accessLog() {
      const lines = readFileSync(join(files.root, 'var/log/nginx/guarantee-fund.log'), 'utf8').split('\n');
      return lines.slice(0, -1).map((line) => JSON.parse(line) as LogLine);
    },
  };
}
