export const CR = 0x0d;
export const LF = 0x0a;

/** The same memory, with the methods of a buffer. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Some mailers pad every line, and Node's decoder would stop at the first padding. */
export function decodeBase64(text: string): Buffer {
  const decoded = Buffer.alloc(Math.ceil((text.length * 3) / 4));
  let length = 0;
  for (const [run] of text.matchAll(/[^=]{2,}/g)) length += decoded.write(run, length, 'base64');
  return decoded.subarray(0, length);
}

/** The content with CRLF line ends, the form in which S/MIME signs text (RFC 8551, 3.1.1). */
export function withCrlf(content: Buffer): Buffer {
  const isBareLf = (index: number): boolean => content[index] === LF && content[index - 1] !== CR;
  let missing = 0;
  for (let index = 0; index < content.length; index++) if (isBareLf(index)) missing++;
  if (missing === 0) return content;

  const canonical = Buffer.alloc(content.length + missing);
  let length = 0;
  content.forEach((byte, index) => {
    if (isBareLf(index)) canonical[length++] = CR;
    canonical[length++] = byte;
  });
  return canonical;
}
