import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { CONTAINER_TYPE, SIGNATURE_TYPE } from './envelope';
import { looksLikeMail, typeParameter } from './headers';
import { contentOf, fileNameOf, parseMime, type Part } from './mime';
import { printable } from './names';

export interface LetterFile {
  name: string;
  content: Uint8Array;
}

/** The attachments of signed content that is a MIME entity, or else the content itself as one file. */
export async function filesIn(content: Buffer, name: string, limits: Limits): Promise<LetterFile[]> {
  if (looksLikeMail(content)) return attachmentsOf(parseMime(content, limits), name);
  return content.length > 0 ? [{ name: baseName(name), content }] : [];
}

async function attachmentsOf(part: Part, fallbackName: string): Promise<LetterFile[]> {
  const { type, headers, children } = part;
  if (CONTAINER_TYPE.test(type) && /enveloped/i.test(typeParameter(headers, 'smime-type') ?? '')) {
    throw new Refusal('invalid', 'letter-encrypted');
  }
  if (children.length > 0) {
    return (await Promise.all(children.map((child) => attachmentsOf(child, fallbackName)))).flat();
  }

  const name = await fileNameOf(part);
  const isAttached = /^attachment/i.test(headers.get('content-disposition') ?? '');
  const isText = !name && /^(text\/(plain|html)$|multipart\/)/.test(type);
  const isLogo = type.startsWith('image/') && headers.has('content-id');
  if (SIGNATURE_TYPE.test(type) || (!isAttached && (isText || isLogo))) return [];
  return [{ name: baseName(name ?? '') || baseName(fallbackName), content: await contentOf(part) }];
}

function baseName(path: string): string {
  return printable(path.split(/[/\\]/).at(-1) ?? '').normalize('NFC');
}
