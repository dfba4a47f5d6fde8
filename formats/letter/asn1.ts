import { type AsnType, Constructed, fromBER } from 'asn1js';
import { Refusal } from '@/domain/refusal';

/** Each element costs about a kilobyte once parsed, however short it is in the file. */
const MAX_ELEMENTS = 150_000;

export function parseAsn1(bytes: Uint8Array): AsnType {
  const { offset, result } = fromBER(bytes, {
    copyInput: false,
    parseEmbedded: false,
    maxNodes: MAX_ELEMENTS,
    maxContentLength: bytes.length,
  });
  if (offset !== -1) return result;
  if (!result.error.includes('node count')) throw new SyntaxError(result.error);
  throw new Refusal('too-large', 'signature-data-too-large', { limit: MAX_ELEMENTS });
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
