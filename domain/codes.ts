import * as f from './fields';
import { record } from './record';
import { codeLists } from './vehicles';

export const codeList = f.choice('codeList', codeLists);

const labels = { labelBg: f.text(100), labelEn: f.text(100) };

export const newCodeSchema = record({ code: f.reference(), ...labels });

/** A code itself never changes, since records hold it. */
export const codeChangeSchema = record({ ...labels, retired: f.flag });

export function labelIn(locale: string, entry: Record<keyof typeof labels, string>): string {
  return locale === 'bg' ? entry.labelBg : entry.labelEn;
}
