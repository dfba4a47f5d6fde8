import type { Query } from '@/components/list/query';
import { readUpload } from '@/services/imports/read-uploads';
import { read } from '../_lib/page';

/** The values of the earlier entry that `?upload=` names, so that a refused or returned one need not be typed again. */
export async function enteredBefore({ upload }: Query): Promise<object | undefined> {
  return upload ? (await read(readUpload, { id: upload })).rows.items[0]?.after : undefined;
}
