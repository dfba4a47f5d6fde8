import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROXY } from './site-files';

export interface Identity {
  cert: Buffer;
  key: Buffer;
  fingerprint: string;
}

/** `stranger` signed its own. The other two are from the Fund's authority. */
export type Certificates = Record<'insurer' | 'rival' | 'stranger' | 'authority', Identity>;

export const TLS = 'etc/guarantee-fund/tls';

/** Makes those that are not there yet. */
export function makeCertificates(root: string): Certificates {
  const folder = join(root, TLS);
  mkdirSync(folder, { recursive: true });

  function make(name: string, issuer?: string, addresses: string[] = []): Identity {
    const args = [
      'req -x509 -days 1 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256',
      `-subj /CN=${name} -keyout ${name}.key -out ${name}.pem`,
      issuer ? `-CA ${issuer}.pem -CAkey ${issuer}.key -addext basicConstraints=CA:FALSE` : [],
      addresses.length > 0 ? `-addext subjectAltName=${addresses.map((each) => `IP:${each}`).join()}` : [],
    ];
    const file = join(folder, `${name}.pem`);
    if (!existsSync(file))
      execFileSync('openssl', args.flat().join(' ').split(' '), { cwd: folder, stdio: 'pipe' });
    const cert = readFileSync(file);
    return {
      cert,
      key: readFileSync(join(folder, `${name}.key`)),
      fingerprint: new X509Certificate(cert).fingerprint256,
    };
  }

  const authority = make('portal-ca');
  make('portal', 'portal-ca', [PROXY]);
  make('database-ca');
  make('database', 'database-ca', ['127.0.0.31', '127.0.0.32']);
  make('clients-ca');
  return {
    authority,
    insurer: make('insurer', 'clients-ca'),
    rival: make('rival', 'clients-ca'),
    stranger: make('stranger'),
  };
}
