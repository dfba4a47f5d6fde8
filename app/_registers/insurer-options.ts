import type { Option } from '@/components/wording';
import { listInsurerChoices } from '@/services/insurers/list-insurer-choices';
import { read } from '../_lib/page';

/** The insurers that have the Fund's code, for a picker. */
export async function insurerOptions(): Promise<Option[]> {
  return (await read(listInsurerChoices)).flatMap(({ insurerCode, name }) =>
    insurerCode ? [{ value: insurerCode, label: `${insurerCode} · ${name}` }] : [],
  );
}
