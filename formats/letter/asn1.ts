import { type AsnType, Constructed, fromBER } from 'asn1js';
import { Refusal } from '@/domain/refusal';
import { asBuffer } from './bytes';

/** Each element costs about a kilobyte once parsed, however short it is in the file. */
const MAX_ELEMENTS = 150_000;

/** The bits and values of an element's tag and length (X.690, 8.1). */
const CONSTRUCTED = 0x20;
const LONG_TAG = 0x1f;
const INDEFINITE = 0x80;
const IDENTIFIERS = [0x06, 0x0d];
const COLLECTIONS = [0x10, 0x11];

export function parseAsn1(bytes: Uint8Array): AsnType {
  if (identifierBytes(asBuffer(bytes)) > MAX_ELEMENTS) throw tooLarge();
  const { offset, result } = fromBER(bytes, {
    copyInput: false,
    parseEmbedded: false,
    maxNodes: MAX_ELEMENTS,
    maxContentLength: bytes.length,
  });
  if (offset !== -1) return result;
  if (!result.error.includes('node count')) throw new SyntaxError(result.error);
  throw tooLarge();
}

function tooLarge(): Refusal {
  return new Refusal('too-large', 'signature-data-too-large', { limit: MAX_ELEMENTS });
}

/** asn1js makes an object of each number in an object identifier, and counts none of them against its limit. */
function identifierBytes(bytes: Buffer): number {
  const open: { end: number; isIndefinite: boolean }[] = [];
  let [at, total, elements] = [0, 0, 0];
  do {
    if (++elements > MAX_ELEMENTS) throw tooLarge();
    const [tag, form] = [bytes.readUInt8(at), bytes.readUInt8(at + 1)];
    const start = at + 2 + (form > INDEFINITE ? form - INDEFINITE : 0);
    const length =
      form < INDEFINITE ? form : bytes.subarray(at + 2, start).reduce((sum, byte) => sum * 256 + byte, 0);
    const outerEnd = open.at(-1)?.end ?? bytes.length;
    const end = form === INDEFINITE ? outerEnd : start + length;
    if (end > outerEnd || (tag & LONG_TAG) === LONG_TAG) throw new SyntaxError('An element is malformed');
    if (IDENTIFIERS.includes(tag & ~CONSTRUCTED)) total += end - start;

    const holdsElements = (tag & CONSTRUCTED) !== 0 || COLLECTIONS.includes(tag);
    if (holdsElements) open.push({ end, isIndefinite: form === INDEFINITE });
    else if (tag === 0 && open.at(-1)?.isIndefinite) open.pop();
    at = holdsElements ? start : end;
    while (open.at(-1)?.end === at) open.pop();
  } while (open.length > 0);
  return total;
}

export function childrenOf(element: AsnType | undefined): AsnType[] {
  if (element instanceof Constructed) return element.valueBlock.value;
  throw new SyntaxError('A constructed element is expected');
}

/** The parsers throw plain errors at malformed bytes, which are the sender's mistake and no fault of ours. */
export function refusingAs<T>(code: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('invalid', code);
  }
}
