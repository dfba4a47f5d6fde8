import { isAscii, isUtf8 } from 'node:buffer';
import { Refusal } from '@/domain/refusal';
import { chunks, firstChunk } from '../table/bytes';
import { evidentEncoding } from '../table/text/encoding';
import type { ByteSource } from '../table/types';

/** The bytes come first: editors save a file anew and leave its declaration as it was. */
function encodingOf(start: Buffer): string {
  const evident = evidentEncoding(start);
  if (evident) return evident;
  const [, declared = 'utf-8'] =
    /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(start.toString('latin1', 0, 200)) ?? [];
  return /^utf-?16/i.test(declared) ? 'utf-8' : declared;
}

function decoderOf(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new Refusal('invalid', 'xml-unknown-encoding', { encoding });
  }
}

/** An XML file's text. Where the bytes belie the encoding, it gives what comes before them and then refuses. */
export async function* decodeXml(source: ByteSource): AsyncGenerator<string> {
  const decoder = decoderOf(encodingOf(await firstChunk(source)));
  const { encoding } = decoder;
  const misread = new Refusal('invalid', 'xml-wrong-encoding', { encoding });
  const decode = (chunk?: Buffer): string | undefined => {
    // Any bytes decode in a code page, but its letters do not happen to form UTF-8.
    if (chunk && !encoding.startsWith('utf-') && !isAscii(chunk) && isUtf8(chunk)) return undefined;
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      return undefined;
    }
  };

  for await (const chunk of chunks(source)) {
    const text = decode(chunk);
    if (text === undefined) {
      const lossy = new TextDecoder(encoding.startsWith('utf-16') ? encoding : 'utf-8').decode(chunk);
      yield lossy.split(encoding.startsWith('utf-') ? '\uFFFD' : /[^\0-\x7f]/, 1).join('');
      throw misread;
    }
    yield text;
  }
  if (decode() === undefined) throw misread;
}
