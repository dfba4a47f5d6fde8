import { buffer } from 'node:stream/consumers';
import { extractText, getDocumentProxy } from 'unpdf';

// PDF.js names the global `Iterator` as it loads. Node.js 20 has its prototype, but not the name.
if (!('Iterator' in globalThis)) {
  const prototype: unknown = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  Object.assign(globalThis, { Iterator: { prototype } });
}

type Content = Uint8Array | AsyncIterable<Uint8Array>;

export async function openPdf(content: Content): ReturnType<typeof getDocumentProxy> {
  return getDocumentProxy(new Uint8Array(content instanceof Uint8Array ? content : await buffer(content)));
}

/** The text of each page of a PDF, with every run of white space as one space. */
export async function pagesOf(content: Content): Promise<string[]> {
  const { text } = await extractText(await openPdf(content));
  return text.map((page) => page.replace(/\s+/g, ' ').trim());
}
