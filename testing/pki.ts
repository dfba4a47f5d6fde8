import { execFileSync } from 'node:child_process';
import { randomBytes, X509Certificate } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Identity {
  der: Buffer;
  pem: Buffer;
  serialNumber: string;
  certificateFile: string;
  keyFile: string;
  issuer?: Identity;
}

interface IdentityOptions {
  /** `null` makes the certificate self-signed. */
  issuer?: Identity | null;
  key?: 'ec' | 'rsa' | 'rsa-1024';
  validFrom?: string;
  validTo?: string;
  digest?: string;
  /** In the syntax of OpenSSL's configuration, over the defaults. */
  extensions?: Record<string, string>;
}

type Content = string | Uint8Array;

const KEYS = {
  ec: ['ec', '-pkeyopt', 'ec_paramgen_curve:P-256'],
  rsa: ['rsa:2048'],
  'rsa-1024': ['rsa:1024'],
};

/** An invented root, intermediate and signer, made by `openssl` in a temporary folder. Call `remove` after. */
export class Pki {
  private readonly folder = mkdtempSync(join(tmpdir(), 'pki-'));
  private files = 0;

  readonly root = this.newAuthority('Demo Root CA', { issuer: null });
  readonly intermediate = this.newAuthority('Demo Issuing CA', { issuer: this.root });
  readonly signer = this.newSigner('Демо Подписващ');

  newAuthority(name: string, options: IdentityOptions = {}): Identity {
    const extensions = { basicConstraints: 'critical,CA:true', keyUsage: 'critical,keyCertSign,cRLSign' };
    return this.issue(`/C=BG/O=Demo Trust/CN=${name}`, extensions, { issuer: this.root, ...options });
  }

  newSigner(name: string, options: IdentityOptions = {}): Identity {
    const extensions = {
      basicConstraints: 'CA:false',
      keyUsage: 'critical,digitalSignature,nonRepudiation',
      extendedKeyUsage: 'emailProtection',
      subjectAltName: 'email:signer@kfn.example',
    };
    return this.issue(`/C=BG/O=Демо комисия/CN=${name}`, extensions, {
      issuer: this.intermediate,
      ...options,
    });
  }

  /** In DER. It dates every revocation 1 June 2024. */
  revocationList(issuer: Identity, revoked: Pick<Identity, 'serialNumber'>[]): Buffer {
    const rows = revoked.map(
      (one) => `R\t491231000000Z\t240601000000Z\t${one.serialNumber}\tunknown\t/CN=-\n`,
    );
    const keys = ['-cert', issuer.certificateFile, '-keyfile', issuer.keyFile];
    const pem = this.openssl(
      'ca',
      '-gencrl',
      '-config',
      this.config(rows.join('')),
      ...keys,
      '-crldays',
      '30',
    );
    return this.openssl('crl', '-in', this.write(pem), '-outform', 'DER');
  }

  /** A multipart/signed `.eml`. Flags go to `openssl cms`: `-nodetach` gives the opaque form. */
  signMail(entity: Content, signer = this.signer, flags: string[] = []): Buffer {
    const subject = encodedWord('Промени в регистъра');
    const headers = ['-from', 'signer@kfn.example', '-to', 'registers@fund.example', '-subject', subject];
    return this.sign(entity, signer, [...headers, ...flags]);
  }

  /** A `.p7m` that holds the content. */
  signFile(content: Content, signer = this.signer, flags: string[] = []): Buffer {
    return this.signDetached(content, signer, ['-nodetach', ...flags]);
  }

  /** A `.p7s` to go beside the content. */
  signDetached(content: Content, signer = this.signer, flags: string[] = []): Buffer {
    return this.sign(content, signer, ['-binary', '-outform', 'DER', ...flags]);
  }

  encrypt(content: Content, flags: string[] = []): Buffer {
    const input = this.write(content);
    return this.openssl('cms', '-encrypt', '-aes256', '-in', input, ...flags, this.signer.certificateFile);
  }

  newStamper(options: IdentityOptions = {}): Identity {
    const extensions = { extendedKeyUsage: 'critical,timeStamping', ...options.extensions };
    return this.newSigner('Demo Time Stamps', { ...options, extensions });
  }

  /** The response of `openssl ts` to an RFC 3161 request. `settings` are lines of its configuration. */
  stamp(request: Content, signer: Identity, settings = ''): Buffer {
    const config = this.write(
      `[tsa]\ndefault_tsa=demo\n[demo]\nserial=${this.write('01\n')}\nsigner_digest=sha256\n` +
        `default_policy=1.2.3.4\ndigests=sha256\ness_cert_id_alg=sha256\n${settings}\n`,
    );
    const keys = [
      '-signer',
      signer.certificateFile,
      '-inkey',
      signer.keyFile,
      '-chain',
      this.intermediate.certificateFile,
    ];
    return this.openssl('ts', '-reply', '-config', config, '-queryfile', this.write(request), ...keys);
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  private sign(content: Content, signer: Identity, flags: string[]): Buffer {
    const chain: Buffer[] = [];
    for (let above = signer.issuer; above; above = above.issuer) chain.push(above.pem);
    const carried =
      chain.length && !flags.includes('-nocerts') ? ['-certfile', this.write(chain.join(''))] : [];
    const keys = ['-signer', signer.certificateFile, '-inkey', signer.keyFile];
    return this.openssl('cms', '-sign', '-in', this.write(content), ...keys, ...carried, ...flags);
  }

  private issue(subject: string, defaults: Record<string, string>, options: IdentityOptions): Identity {
    const {
      issuer,
      key = 'ec',
      validFrom = '2020-01-01',
      validTo = '2099-01-01',
      digest = 'sha256',
    } = options;
    const keyFile = this.write('');
    const newKey = ['-newkey', ...KEYS[key], '-nodes', '-keyout', keyFile];
    const request = this.openssl('req', '-new', '-utf8', '-subj', subject, ...newKey);
    const extensions = Object.entries({ subjectKeyIdentifier: 'hash', ...defaults, ...options.extensions });
    const pem = this.openssl(
      ...['ca', '-batch', '-notext', '-preserveDN', '-config', this.config(''), '-in', this.write(request)],
      ...['-md', digest, '-startdate', midnight(validFrom), '-enddate', midnight(validTo)],
      ...['-extfile', this.write(extensions.map(([name, value]) => `${name}=${value}\n`).join(''))],
      ...(issuer ? ['-cert', issuer.certificateFile] : ['-selfsign']),
      ...['-keyfile', issuer?.keyFile ?? keyFile],
    );
    const { raw: der, serialNumber } = new X509Certificate(pem);
    return { der, pem, serialNumber, certificateFile: this.write(pem), keyFile, issuer: issuer ?? undefined };
  }

  private config(database: string): string {
    const serial = this.write(`40${randomBytes(7).toString('hex')}\n`);
    return this.write(
      `[ca]\ndefault_ca=demo\n[demo]\ndatabase=${this.write(database)}\nserial=${serial}\nnew_certs_dir=.\n` +
        'default_md=sha256\nunique_subject=no\npolicy=policy\n[policy]\ncommonName=supplied\n',
    );
  }

  private write(content: Content): string {
    const file = join(this.folder, `file-${++this.files}`);
    writeFileSync(file, content);
    return file;
  }

  private openssl(command: string, ...flags: string[]): Buffer {
    const output = this.write('');
    execFileSync('openssl', [command, '-out', output, ...flags], { cwd: this.folder, stdio: 'pipe' });
    return readFileSync(output);
  }
}

/** A MIME entity with a line of text and the files attached, ready for `signMail`. */
export function mailWith(files: Record<string, Content>): string {
  const attachments = Object.entries(files).map(([name, content]) => [
    'Content-Type: application/octet-stream',
    `Content-Disposition: attachment; filename="${encodedWord(name)}"`,
    'Content-Transfer-Encoding: base64',
    '',
    Buffer.from(content).toString('base64').replace(/.{76}/g, '$&\r\n'),
  ]);
  const text = ['Content-Type: text/plain; charset=utf-8', '', 'Приложено изпращаме промените.'];
  return multipart([text, ...attachments].map((lines) => lines.join('\r\n')));
}

export function multipart(parts: string[], boundary = 'next-part'): string {
  const body = parts.map((part) => `--${boundary}\r\n${part}\r\n`).join('');
  return `Content-Type: multipart/mixed; boundary="${boundary}"\r\n\r\n${body}--${boundary}--\r\n`;
}

function encodedWord(text: string): string {
  return `=?UTF-8?B?${Buffer.from(text).toString('base64')}?=`;
}

function midnight(day: string): string {
  return `${day.replaceAll('-', '')}000000Z`;
}
