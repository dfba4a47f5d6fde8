/** What a cover check may ask by. Apart from its schema, so that the public form carries no zod to a phone. */
export const coverKeys = ['plate', 'vin', 'sticker'] as const;
