import { text } from 'node:stream/consumers';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { expect } from 'vitest';
import { addDays } from '@/domain/time';
import { lastDayOf } from '@/domain/quarters';
import { writeXsd } from '@/formats/itemised/xsd';
import { produceReport } from '@/services/from-registers/produce-report';
import { reconcile } from '@/services/from-registers/reconcile';
import { operator } from '@/services/use-case';
import { take } from './itemised';
import { at } from './policies';

// libxml2 is the library behind xmllint.
const schema = XsdValidator.fromDoc(XmlDocument.fromString(writeXsd()));

export const after = <T>(quarter: string, work: () => Promise<T>) => at(addDays(lastDayOf(quarter), 1), work);

/** Insurer 99's report, which must be valid by the published schema. */
export async function produce(quarter: string, more: object = {}): Promise<string> {
  const input = { insurerCode: '99', quarter, ...more };
  const xml = await text((await produceReport(operator('command'), input)).content);
  const document = XmlDocument.fromString(xml);
  schema.validate(document);
  document.dispose();
  return xml;
}

export async function produceAndFile(quarter: string, more: object = {}): Promise<string> {
  const xml = await produce(quarter, more);
  expect((await take(xml)).errors).toEqual([]);
  return xml;
}

export const reconciled = (quarter: string, more: object = {}) =>
  reconcile(operator('command'), { insurerCode: '99', quarter, ...more });
