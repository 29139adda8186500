/** In UTF-16 code units, as the `maxlength` of an input counts them. */
export const TEXT_LIMITS = { code: 100, name: 200, notes: 5000 } as const;

/** Far above a factory's 2,000 patterns of 10 photos, which make a file of about 3 GB. */
export const PACK_LIMITS = {
  bytes: 16_000_000_000,
  /** Characters of one list item or other value. */
  value: 16_000_000,
  /** Objects, lists and numbers in one such value. Each takes far more memory than its few characters. */
  parts: 500_000,
  depth: 16,
  /** Top-level keys; LeatherMatch-AI has one for each pattern. */
  keys: 50_000,
  items: {
    patterns: 50_000,
    references: 500_000,
    plannedLines: 500_000,
    people: 10_000,
    embeddings: 1_000_000,
    pictures: 550_000,
    scans: 2_000_000,
    corrections: 200_000,
    decisions: 200_000,
    orders: 200_000,
    closedOrders: 200_000,
    pieces: 200_000,
    preferences: 1000,
    models: 10,
    modelParts: 2000,
  },
} as const;
