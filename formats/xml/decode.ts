import { isAscii, isUtf8 } from 'node:buffer';
import { Refusal } from '@/domain/refusal';
import { chunks, firstChunk } from '../table/bytes';
import { evidentEncoding, strictDecoder } from '../table/text/encoding';
import type { ByteSource } from '../table/types';

/** The bytes come first: editors save a file anew and leave its declaration as it was. */
function encodingOf(start: Buffer): string {
  const evident = evidentEncoding(start);
  if (evident) return evident;
  const [, declared = 'utf-8'] =
    /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(start.toString('latin1', 0, 200)) ?? [];
  return /^utf-?16/i.test(declared) ? 'utf-8' : declared;
}

function standardName(encoding: string): string {
  try {
    return new TextDecoder(encoding).encoding;
  } catch {
    throw new Refusal('invalid', 'xml-unknown-encoding', { encoding });
  }
}

/** An XML file's text. Where the bytes belie the encoding, it gives what comes before them and then refuses. */
export async function* decodeXml(source: ByteSource): AsyncGenerator<string> {
  const encoding = standardName(encodingOf(await firstChunk(source)));
  const decode = strictDecoder(encoding);
  const misread = new Refusal('invalid', 'xml-wrong-encoding', { encoding });
  for await (const chunk of chunks(source)) {
    // Any bytes decode in a code page, but its letters do not happen to form UTF-8.
    const isUnicode = !encoding.startsWith('utf-') && !isAscii(chunk) && isUtf8(chunk);
    const { text, whole } = decode(
      isUnicode
        ? chunk.subarray(
            0,
            chunk.findIndex((byte) => byte > 0x7f),
          )
        : chunk,
    );
    yield text;
    if (isUnicode || !whole) throw misread;
  }
  if (!decode().whole) throw misread;
}
