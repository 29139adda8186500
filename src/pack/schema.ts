import * as v from 'valibot';
import type { Colour } from '../common/embedding';
import { RETAKE_REASONS } from '../common/retake';
import { HOUR_MS } from '../common/time';
import { CONFIDENCES, RULES, VERDICTS } from '../matching/types';
import { manifestSchema, MAX_DIMENSIONS } from '../vision/embedding/manifest';
import { cleanCode } from './code';
import { compareStamps, KEPT_STAMPS } from './edits';
import { packError } from './errors';
import { TEXT_LIMITS } from './limits';
import {
  COLOUR_FIELDS,
  COLOUR_FINDINGS,
  CORRECTION_STATUSES,
  GRADES,
  LINE_FIELDS,
  LINE_STATUSES,
  PATTERN_FIELDS,
  PERSON_FIELDS,
  REFERENCE_FIELDS,
  SCAN_MODES,
  SETTINGS_FIELDS,
} from './vocabulary';

export const FORMAT = 'grainmatch-pack';
export const PACK_VERSION = 1;

/** The whole library; chosen patterns; the library with the log and more; only log and corrections. */
const SCOPES = ['library', 'patterns', 'backup', 'activity'] as const;

/** The last moment that a `Date` can hold. */
const LATEST_TIME = 8.64e15;

const text = (limit: number) => v.pipe(v.string(), v.maxLength(limit));
const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const finite = v.pipe(v.number(), v.minValue(-1e9), v.maxValue(1e9));
const id = v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/));
const hash = v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/));
const time = whole(0, LATEST_TIME);
const dimensions = whole(2, MAX_DIMENSIONS);
const padded = (pattern: RegExp) =>
  v.pipe(
    v.string(),
    v.regex(pattern),
    v.check((encoded) => encoded.length % 4 === 0),
  );
const base64 = padded(/^[A-Za-z0-9+/]*={0,2}$/);
const jpeg = v.nullable(padded(/^\/9j\/[A-Za-z0-9+/]*={0,2}$/));
const stamps = v.pipe(
  v.array(v.pipe(v.string(), v.regex(/^[1-9]\d{0,14}-[0-9a-f]{8}$/))),
  v.nonEmpty(),
  v.maxLength(KEPT_STAMPS),
  v.check((list) => list.every((stamp, index) => compareStamps(list[index - 1], stamp) < 0)),
);
const edits = <Field extends string>(fields: readonly Field[]) =>
  v.object(v.entriesFromList(fields, v.exactOptional(stamps)));
const label = v.object({ patternId: v.string(), code: v.string() });
const colour = v.strictTuple([finite, finite, finite]);
const dye: v.GenericSchema<Colour> = colour;
/** A piece's dye, and what saw it: a camera's id, or `file`. */
const seenDye = {
  colour: dye,
  table: v.nullable(dye),
  edge: v.optional(v.array(v.nullable(dye))),
  source: v.string(),
};
/** Of an order that came from the plan: the id of its line, and the code of the ordered colour. */
const planned = { line: v.exactOptional(v.string()), colourCode: v.exactOptional(v.string()) };
const revision = whole(0, 1e9);
const code = v.pipe(
  text(TEXT_LIMITS.code),
  v.check((given) => cleanCode(given) !== ''),
);
const day = v.pipe(v.string(), v.isoDate());
/** What the factory notes of a pattern or a colour. A field with an empty value is deleted. */
const fields = v.array(
  v.object({
    name: text(TEXT_LIMITS.name),
    value: text(TEXT_LIMITS.notes),
    position: whole(0, 1e9),
    edits: edits(['value']),
  }),
);
const listedColour = v.object({
  id,
  code,
  name: text(TEXT_LIMITS.name),
  /** A swatch that `isReference` counts only while the pattern has that photo. */
  swatch: v.nullable(v.object({ hash, dye: v.nullable(colour), isReference: v.boolean() })),
  fields: v.exactOptional(fields),
  deleted: v.boolean(),
  edits: edits(COLOUR_FIELDS),
});
const activity = {
  id,
  /** Milliseconds since 1970. */
  at: time,
  /** The name of the device that made the record. */
  device: v.string(),
  /** Null when nobody was signed in. */
  user: v.nullable(v.string()),
};

export const headerSchema = v.object({
  format: v.literal(FORMAT),
  version: v.literal(PACK_VERSION),
  scope: v.picklist(SCOPES),
  createdAt: time,
  device: v.string(),
  /** Set by Publish. Of one publisher's editions, the later has the higher number. */
  edition: v.exactOptional(v.object({ publisher: id, number: time })),
  model: v.nullable(v.object({ id, name: v.string(), dimensions })),
  settings: v.nullable(
    v.object({
      rule: v.picklist(RULES),
      threshold: v.nullable(finite),
      margin: v.nullable(finite),
      colourDecides: v.boolean(),
      edits: edits(SETTINGS_FIELDS),
    }),
  ),
});

export const checksumSchema = v.object({ checksum: hash });

const scan = v.object({
  ...activity,
  mode: v.picklist(SCAN_MODES),
  verdict: v.picklist(VERDICTS),
  confidence: v.picklist(CONFIDENCES),
  retakeReason: v.nullable(v.picklist(RETAKE_REASONS)),
  candidates: v.array(v.object({ ...label.entries, score: finite })),
  /** The pattern on the order. */
  expected: v.nullable(label),
  alarm: v.boolean(),
  milliseconds: finite,
  modelId: v.string(),
  /** The order's number. */
  order: v.exactOptional(text(TEXT_LIMITS.code)),
  ...planned,
  /** Derived, and before any correction. It is written down for readers that cannot derive it. */
  grade: v.exactOptional(v.picklist(GRADES)),
  /** What the operator decided when the app was not sure; null for none of ours. */
  chosen: v.exactOptional(v.nullable(label)),
  /** Taken out of the count, and so without a grade. */
  undone: v.exactOptional(v.boolean()),
  /** How many of the first candidates a "not sure" is between. */
  contenders: v.exactOptional(whole(0, 1e9)),
  /** Its dye beside the order's, if that has one. */
  colour: v.exactOptional(v.picklist(COLOUR_FINDINGS)),
  /** A person's word on whether it has the order's colour. */
  colourAccepted: v.exactOptional(v.boolean()),
  /** Who last gave `chosen` or `colourAccepted`; null if nobody was named. */
  decidedBy: v.exactOptional(v.nullable(v.string())),
  /** Kept for a piece of an order, so that its colour can be graded again. */
  dye: v.exactOptional(v.object(seenDye)),
  /** The scan id of its order's approved piece, which may be this very piece. */
  checkedAgainst: v.exactOptional(v.string()),
  /** Its order had no approved piece. `colour` is then `near`, so that no reader takes it for a pass. */
  unapproved: v.exactOptional(v.boolean()),
  /** The match rests on the approved piece, since the library alone was not sure of the ordered pattern. */
  byApproved: v.exactOptional(v.boolean()),
  twoPieces: v.exactOptional(v.boolean()),
  /** Only in rows of earlier versions: a stranger that was seen in the hand, and may be only the table. */
  unconfirmed: v.exactOptional(v.boolean()),
  /** For a station without an order: which of its counts, from one reset to the next, the piece is in. */
  run: v.exactOptional(id),
  /** How often the row has changed. Of two copies, the higher wins. */
  revision: v.exactOptional(revision),
  thumbnail: jpeg,
  photo: jpeg,
});

/** The facts of a scan that grade it, with the correction that stands. Its candidates' scores are 0. */
const pieceKind = v.object({
  ...v.pick(scan, [
    'device',
    'user',
    'mode',
    'verdict',
    'candidates',
    'contenders',
    'expected',
    'order',
    'line',
    'colourCode',
    'alarm',
    'grade',
    'colour',
    'twoPieces',
    'unconfirmed',
    'unapproved',
    'byApproved',
    'chosen',
    'colourAccepted',
    'decidedBy',
    'undone',
  ]).entries,
  correction: v.exactOptional(v.nullable(label)),
  correctedBy: v.exactOptional(v.nullable(v.string())),
});

/** What each of the pack's lists holds. The records in the database have these shapes too. */
export const itemSchemas = {
  patterns: v.object({
    id,
    code,
    name: text(TEXT_LIMITS.name),
    notes: text(TEXT_LIMITS.notes),
    /** The hash of the chosen picture; null leaves it to the first reference. */
    thumbnail: v.nullable(hash),
    mergedInto: v.nullable(id),
    deleted: v.boolean(),
    demo: v.boolean(),
    fields: v.exactOptional(fields),
    colours: v.exactOptional(v.array(listedColour)),
    edits: edits(PATTERN_FIELDS),
  }),
  references: v.object({
    id,
    /** Names the photo, its thumbnail and its vectors. */
    hash,
    /** Orders the references of a pattern. */
    position: whole(0, 1e9),
    patternId: id,
    /** Deleted while this equals `patternId`, so that a move made elsewhere outlives the deletion. */
    deletedFrom: v.nullable(id),
    /** See `ReferenceEmbedding`. */
    origin: v.exactOptional(id),
    /** The pattern to which an admin added it in spite of a warning. */
    acceptedFor: v.exactOptional(id),
    edits: edits(REFERENCE_FIELDS),
  }),
  plannedLines: v.object({
    id,
    /** The order's number, which its lines share. */
    number: code,
    pattern: label,
    colour: v.nullable(v.object({ colourId: id, code })),
    quantity: v.nullable(whole(1, 1e9)),
    due: v.nullable(day),
    /** What the ticket's barcode says, where that is not the order's number. Otherwise empty. */
    ticket: text(TEXT_LIMITS.code),
    /** Orders the lines of an order. */
    position: whole(0, 1e9),
    /** Its row in the factory's sheet, which goes back with the results. */
    cells: v.array(
      v.object({
        heading: text(TEXT_LIMITS.name),
        text: text(TEXT_LIMITS.notes),
        number: v.exactOptional(v.pipe(v.number(), v.minValue(-1e15), v.maxValue(1e15))),
        day: v.exactOptional(day),
      }),
    ),
    status: v.picklist(LINE_STATUSES),
    edits: edits(LINE_FIELDS),
  }),
  people: v.object({
    id,
    name: text(TEXT_LIMITS.name),
    /** What a reader makes of their badge; empty without one. */
    badge: text(TEXT_LIMITS.code),
    deleted: v.boolean(),
    edits: edits(PERSON_FIELDS),
  }),
  embeddings: v.object({
    hash,
    modelId: id,
    dimensions,
    vectors: base64,
    colour: v.nullable(colour),
  }),
  pictures: v.object({ hash, thumbnail: jpeg, photo: jpeg }),
  scans: scan,
  corrections: v.object({
    ...activity,
    scanId: v.string(),
    /** When the scan was made, by which its piece is found once the row has left the log. */
    scanAt: v.exactOptional(time),
    /** The scan's first candidate. */
    predicted: v.nullable(label),
    /** Null for "new pattern". */
    corrected: v.nullable(label),
    note: v.string(),
    status: v.picklist(CORRECTION_STATUSES),
    /** The operator settled a "not sure". That offers a reference, and disputes nothing. */
    decision: v.exactOptional(v.boolean()),
    /** For the decision that approved an order's first piece. */
    approvedFor: v.exactOptional(v.object({ number: text(TEXT_LIMITS.code), ...planned })),
    /** How often its status has changed. */
    revision: v.exactOptional(revision),
    photo: jpeg,
  }),
  decisions: v.object({
    id,
    status: v.picklist(CORRECTION_STATUSES),
    corrected: v.nullable(label),
    revision: v.exactOptional(revision),
  }),
  orders: v.object({
    id,
    deviceTag: id,
    number: text(TEXT_LIMITS.code),
    pattern: label,
    quantity: v.nullable(whole(1, 1e9)),
    ...planned,
    /** The approved piece's dye. Earlier versions took that of the first piece to pass. */
    colour: v.exactOptional(v.union([v.literal('any'), v.object({ ...seenDye, scanId: v.string() })])),
    /** The piece that the others are checked against, who approved it and when. */
    approval: v.exactOptional(v.object({ scanId: v.string(), by: v.nullable(v.string()), at: time })),
    /** Who allowed any colour. */
    anyColourBy: v.exactOptional(v.nullable(v.string())),
    /** When it was first opened. */
    at: time,
    closedAt: v.nullable(time),
    revision,
  }),
  pieces: v.pipe(
    v.object({
      /** Whole hours since 1970. */
      hour: whole(0, LATEST_TIME / HOUR_MS - 1),
      kinds: v.array(pieceKind),
      /** Each is a scan's id, its milliseconds into the hour, its revision and its place in `kinds`. */
      pieces: v.array(v.strictTuple([id, whole(0, HOUR_MS - 1), revision, whole(0, 1e9)])),
    }),
    v.check(({ kinds, pieces }) => pieces.every(([, , , place]) => place < kinds.length)),
  ),
  /** The office's word on an order that has no planned line. Of two copies, the higher revision wins. */
  closedOrders: v.object({
    id,
    number: text(TEXT_LIMITS.code),
    pattern: label,
    isClosed: v.boolean(),
    revision,
  }),
  preferences: v.object({ key: v.string(), value: v.unknown() }),
  models: v.object({ id, manifest: manifestSchema }),
  modelParts: v.object({ modelId: id, bytes: base64 }),
};

export type Header = v.InferOutput<typeof headerSchema>;
export type ListName = keyof typeof itemSchemas;
export type Item<List extends ListName> = v.InferOutput<(typeof itemSchemas)[List]>;

/** One item of one list: the unit in which packs are written and read. */
export type Entry = { [List in ListName]: { list: List; item: Item<List> } }[ListName];

export function isListName(key: string): key is ListName {
  return Object.hasOwn(itemSchemas, key);
}

/** Keeps the known fields and drops the rest. `where` locates the value in the pack. */
export function validate<Output>(
  schema: v.GenericSchema<unknown, Output>,
  value: unknown,
  where = '',
): Output {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  throw packError('pack-invalid', {
    where: [where, v.getDotPath(result.issues[0])].filter(Boolean).join('.'),
  });
}

export function validateEntry(list: ListName, item: unknown, index: number): Entry {
  return { list, item: validate<unknown>(itemSchemas[list], item, `${list}[${index}]`) } as Entry;
}
