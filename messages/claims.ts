import type { Catalogue } from './catalogue';

export const text = {} as const satisfies Catalogue;

export const problems = {} as const satisfies Catalogue;

export const events = {} as const satisfies Catalogue;

export const fields = {} as const satisfies Catalogue;

export const codes = {} as const satisfies Catalogue;
