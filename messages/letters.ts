import type { Catalogue } from './catalogue';

export const problems = {} satisfies Catalogue;
