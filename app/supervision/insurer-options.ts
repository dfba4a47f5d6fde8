import type { Option } from '@/components/wording';
import { listInsurerChoices } from '@/services/insurers/list-insurer-choices';
import { read } from '../_lib/page';

/** The insurers that can report, by id. */
export async function insurerOptions(): Promise<Option[]> {
  return (await read(listInsurerChoices))
    .flatMap(({ id, insurerCode, name }) =>
      insurerCode ? { value: id, label: `${insurerCode} · ${name}` } : [],
    )
    .sort((one, other) => one.label.localeCompare(other.label));
}
