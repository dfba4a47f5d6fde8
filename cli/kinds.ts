import { importKinds } from '@/services/imports/kinds';
import { UsageError } from './command';

/** `others` are the kinds that the command takes beside those of `importKinds`. */
export function checkKind(kind: string, ...others: string[]): void {
  const kinds = [...importKinds.map(({ name }) => name), ...others];
  if (!kinds.includes(kind))
    throw new UsageError(`There is no kind "${kind}". The kinds are: ${kinds.join(', ')}.`);
}
