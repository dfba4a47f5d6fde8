import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { asBuffer } from './bytes';
import { type Container, readContainer } from './container';
import { looksLikeMail } from './headers';
import { contentOf, fileNameOf, parseMime, type Part } from './mime';
import { looksLikeContainer } from './recognise';

export interface Upload {
  name: string;
  content: Uint8Array;
  /** A detached `.p7s`. */
  signature?: Uint8Array;
}

/** A signature and what it claims to cover, neither of them checked yet. */
export interface Envelope {
  container: Container;
  content: Buffer;
  /** What to call the content if it proves to be a bare file. */
  name: string;
}

export const SIGNATURE_TYPE = /^application\/(x-)?pkcs7-signature$/;
export const CONTAINER_TYPE = /^application\/(x-)?pkcs7-mime$/;

export async function readEnvelope(upload: Upload, limits: Limits): Promise<Envelope> {
  const { name, signature } = upload;
  const content = asBuffer(upload.content);
  if (signature) return { container: readContainer(asBuffer(signature)), content, name };
  if (looksLikeContainer(content)) return fromContainer(content, name);
  if (!looksLikeMail(content)) throw new Refusal('invalid', 'letter-unsigned');

  const [part, another] = await signedParts(parseMime(content, limits));
  if (!part) throw new Refusal('invalid', 'letter-unsigned');
  if (another) throw new Refusal('invalid', 'letter-ambiguous');
  if (part.type === 'multipart/signed') return fromMultipart(part, name);
  const partName = await fileNameOf(part);
  return fromContainer(await contentOf(part), partName && partName !== 'smime.p7m' ? partName : name);
}

/** A gateway that adds a footer, or a colleague who forwards the letter, wraps the signed part in others. */
async function signedParts(part: Part): Promise<Part[]> {
  if (part.type === 'multipart/encrypted') throw new Refusal('invalid', 'letter-encrypted');
  if (part.type === 'multipart/signed' || CONTAINER_TYPE.test(part.type)) return [part];
  if (part.type === 'application/octet-stream' && /\.p7m$/i.test((await fileNameOf(part)) ?? ''))
    return [part];
  return (await Promise.all(part.children.map(signedParts))).flat();
}

function fromContainer(bytes: Buffer, name: string): Envelope {
  const container = readContainer(bytes);
  if (!container.content) throw new Refusal('invalid', 'letter-without-file');
  return { container, content: container.content, name: withoutWrapping(name) };
}

async function fromMultipart({ children: [signed, ...rest] }: Part, name: string): Promise<Envelope> {
  const signature = rest.find(({ type }) => SIGNATURE_TYPE.test(type)) ?? rest[0];
  if (!signed || !signature) throw new Refusal('invalid', 'letter-unreadable');
  const container = readContainer(await contentOf(signature));
  return { container, content: signed.raw, name: withoutWrapping(name) };
}

function withoutWrapping(name: string): string {
  return name.replace(/(?<=.)\.(p7m|p7s|eml)$/i, '');
}
