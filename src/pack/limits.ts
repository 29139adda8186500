/** In UTF-16 code units, as the `maxlength` of an input counts them. */
export const TEXT_LIMITS = { code: 100, name: 200, notes: 5000 } as const;
