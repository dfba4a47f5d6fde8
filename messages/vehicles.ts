import type { Catalogue } from './catalogue';

export const text = {} satisfies Catalogue;

export const problems = {} satisfies Catalogue;

export const events = {} satisfies Catalogue;

export const fields = {} satisfies Catalogue;

export const codes = {} satisfies Catalogue;
