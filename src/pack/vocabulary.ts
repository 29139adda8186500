// The lists of names from which schema.ts is built. It imports nothing, so that any module can use them.

// The values that a field can have
export const SCAN_MODES = ['photo', 'live', 'check', 'station', 'batch'] as const;
export const GRADES = ['pass', 'fail', 'unsure'] as const;
export const COLOUR_FINDINGS = ['same', 'near', 'other'] as const;
export const CORRECTION_STATUSES = ['pending', 'approved', 'added', 'rejected'] as const;
/** `dropped` is closed because a sheet no longer had the line. It opens again if a later sheet has it. */
export const LINE_STATUSES = ['open', 'closed', 'dropped'] as const;

// The fields of each kind of record that are edited, stamped and merged one by one
export const PATTERN_FIELDS = ['code', 'name', 'notes', 'thumbnail', 'mergedInto', 'deleted'] as const;
export const REFERENCE_FIELDS = ['patternId', 'deletedFrom'] as const;
export const SETTINGS_FIELDS = ['rule', 'threshold', 'margin', 'colourDecides'] as const;
export const COLOUR_FIELDS = ['code', 'name', 'swatch', 'deleted'] as const;
export const LINE_FIELDS = [
  'pattern',
  'colour',
  'quantity',
  'due',
  'ticket',
  'position',
  'cells',
  'status',
] as const;
export const PERSON_FIELDS = ['name', 'badge', 'deleted'] as const;
