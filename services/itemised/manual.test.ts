import { readFile } from 'node:fs/promises';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { expect, test } from 'vitest';
import { withDatabase } from '@/testing/database';
import { loadInsurers } from '@/testing/insurance';
import { accepted, take } from '@/testing/itemised';

withDatabase();

const published = (name: string) => readFile(new URL(`../../docs/${name}`, import.meta.url), 'utf8');

test('the manual’s examples pass the published schema and the intake', async () => {
  await loadInsurers();
  const validator = XsdValidator.fromDoc(XmlDocument.fromString(await published('itemised.xsd')));
  const examples = (await published('itemised.md')).match(/(?<=```xml\n)[^`]+/g)!;
  expect(examples).toHaveLength(2);
  for (const xml of examples) {
    validator.validate(XmlDocument.fromString(xml));
    await accepted(take(xml));
  }
});
