/** Far above a factory's lists, and small enough for a tablet's memory. */
export const SHEET_LIMITS = {
  /** Of the file, and of an XLSX file's parts once they are unpacked. */
  bytes: 20_000_000,
  /** Below the headings. */
  rows: 100_000,
  columns: 200,
  /** A pattern is sold in 5 to 30 colours. Far more means that the wrong column was taken for them. */
  coloursOfPattern: 1000,
} as const;

/** Title rows and the headings lie within this many filled rows from the top. */
export const HEAD_ROWS = 30;
