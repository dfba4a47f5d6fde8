import type { Option } from '@/components/wording';
import { listInsurerChoices } from '@/services/insurers/list-insurer-choices';
import { read } from '../_lib/page';

/** The insurers that have the Fund's code, for a picker that gives the code or the id. */
export async function insurerOptions(value: 'code' | 'id' = 'code'): Promise<Option[]> {
  const options = (await read(listInsurerChoices)).flatMap(({ id, insurerCode: code, name }) =>
    code ? [{ value: { code, id }[value], label: `${code} · ${name}` }] : [],
  );
  return options.sort((one, other) => one.label.localeCompare(other.label));
}
