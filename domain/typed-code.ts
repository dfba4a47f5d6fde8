import * as f from './fields';
import { foldPlate } from './plates';

/** Crockford's 32 signs, which leave out those that are misread. Each holds five bits. */
const SIGNS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

const inGroups = (signs: string): string => signs.replace(/.{4}(?!$)/g, '$&-');

/** A secret that people copy by hand, with one sign for each random byte. */
export function codeFrom(random: Uint8Array): string {
  return inGroups(Array.from(random, (byte) => SIGNS.charAt(byte % SIGNS.length)).join(''));
}

/** Read like a plate: in either alphabet and with any spacing, where O is 0 and I or L is 1. */
export function typedCode(length: number, problem: string): f.Field<string, string> {
  return f.field({ type: 'identifier' }, (value) => {
    const signs = foldPlate(value).replaceAll('O', '0').replace(/[IL]/g, '1');
    const isCode = signs.length === length && [...signs].every((sign) => SIGNS.includes(sign));
    return isCode ? inGroups(signs) : new f.Invalid(problem, { length });
  });
}
