// Merging two patterns, and parting them again. All edits of one merge carry one tag, so the records
// themselves say what moved, on any device and at any later time.
import { codeKey } from './code';
import { edit, newTag, tagOf } from './edits';
import { isLive, type PatternRecord, type Records, type ReferenceRecord } from './library';
import { TEXT_LIMITS } from './limits';
import { rootRecords, type ResolvedPattern } from './resolve';

/** Starts the tag of a merge that moves no photo, which could otherwise pass for one whose moves are untagged. */
const NO_PHOTOS = 'fff';

/** `records` are those of both patterns. */
export function joinPatterns(records: Records, from: ResolvedPattern, into: ResolvedPattern): Records {
  const tag = from.references.length > 0 ? newTag() : NO_PHOTOS + newTag().slice(NO_PHOTOS.length);
  const roots = rootRecords(records.patterns);
  const notes = [...new Set([into.notes, from.notes])].join('\n').trim().slice(0, TEXT_LIMITS.notes);
  const gains = { name: into.name ? undefined : from.name, notes, deleted: false };
  return {
    patterns: records.patterns.map((record) =>
      roots.has(record)
        ? edit(record, from.members.includes(record.id) ? { mergedInto: into.id } : gains, tag)
        : record,
    ),
    references: records.references.map((record) =>
      from.members.includes(record.patternId) && isLive(record)
        ? edit(record, { patternId: into.id, deletedFrom: null }, tag)
        : record,
    ),
  };
}

function mergeTag(record: PatternRecord): string | undefined {
  return record.mergedInto === null ? undefined : tagOf(record.edits.mergedInto?.at(-1));
}

/** The tags of a photo's moves, oldest first. A parting repeats its merge's tag, and cancels all moves since. */
function movesOf({ edits }: ReferenceRecord): (string | undefined)[] {
  const moves: (string | undefined)[] = [];
  for (const tag of (edits.patternId ?? []).map(tagOf)) {
    if (moves.includes(tag)) moves.length = moves.indexOf(tag);
    else moves.push(tag);
  }
  return moves;
}

/** The record, the one that it was merged into, and so on to the pattern that holds them all. */
function wayOf(patterns: PatternRecord[], merged: PatternRecord): PatternRecord[] {
  const way = new Set([merged]);
  for (const { mergedInto } of way) way.add(patterns.find(({ id }) => id === mergedInto) ?? merged);
  return [...way];
}

/** The photos that the merge of `merged` brought, and that have got here by its way and no other. */
function cameWith({ patterns, references }: Records, merged: PatternRecord): ReferenceRecord[] {
  const standing = new Set(patterns.map(mergeTag));
  const way = wayOf(patterns, merged);
  return references.filter(isLive).filter((reference) => {
    // Another device may have merged further without having seen this photo.
    const end = way.findIndex(({ id }) => id === reference.patternId);
    const expected = way.slice(0, end > 0 ? end : undefined).flatMap((record) => mergeTag(record) ?? []);
    const merges = movesOf(reference).filter((tag) => standing.has(tag));
    return expected.length > 0 && String(merges.slice(-expected.length)) === String(expected);
  });
}

/** The first release gave each moved photo a tag of its own, so its merges do not say which photos they moved. */
function tellsItsPhotos({ patterns, references }: Records, merged: PatternRecord): boolean {
  const [tag, standing] = [mergeTag(merged), new Set(patterns.map(mergeTag))];
  if (tag === undefined) return false;
  if (tag.startsWith(NO_PHOTOS) || references.some((record) => movesOf(record).includes(tag))) return true;
  return references.filter(isLive).every((record) => movesOf(record).every((move) => standing.has(move)));
}

/** Among one pattern's records, one for each merge whose photos can be told from the rest. */
export function partableRecords(records: Records): PatternRecord[] {
  const keys = new Set([...rootRecords(records.patterns)].map(({ code }) => codeKey(code)));
  const merged = records.patterns.filter((record) => !keys.has(codeKey(record.code)));
  return [...new Map(merged.map((record) => [mergeTag(record), record])).values()].filter((record) =>
    tellsItsPhotos(records, record),
  );
}

/** Takes out the lines of `added` wherever they now stand. They may have been cut short at the limit. */
function withoutAdded(notes: string, added: string): string {
  const [lines, unwanted] = [notes.split('\n'), added.split('\n')];
  const whole = lines.findLastIndex((_, start) => unwanted.every((line, at) => lines[start + at] === line));
  if (whole >= 0) return lines.toSpliced(whole, unwanted.length).join('\n');
  const cut = lines.findIndex((_, start) => added.startsWith(lines.slice(start).join('\n')));
  if (cut >= 0 && notes.length === TEXT_LIMITS.notes) return lines.slice(0, cut).join('\n');
  // Someone has written between its lines, or changed some of them.
  for (const line of unwanted) if (lines.includes(line)) lines.splice(lines.lastIndexOf(line), 1);
  return lines.join('\n');
}

/** The records that got this field from `leaving`: through its merge, and through later merges of theirs. */
function heirsOf(
  patterns: PatternRecord[],
  leaving: PatternRecord,
  field: 'name' | 'notes',
): PatternRecord[] {
  const way = wayOf(patterns, leaving);
  const heirs = way.slice(1);
  const end = heirs.findIndex(({ edits }, step) => !edits[field]?.map(tagOf).includes(mergeTag(way[step]!)));
  return leaving[field] === '' ? [] : heirs.slice(0, end < 0 ? undefined : end);
}

/** Takes back the merge of `id`. What the pattern has gained or had edited since stays with it. */
export function partPatterns(records: Records, id: string): Records {
  const leaving = records.patterns.find((record) => record.id === id);
  const tag = leaving && mergeTag(leaving);
  if (!leaving || !tag) return records;
  const returning = new Set(cameWith(records, leaving));
  const staying = records.references.filter((record) => isLive(record) && !returning.has(record));
  const leaves = (hash: string | null): boolean =>
    [...returning].some((record) => record.hash === hash) && !staying.some((record) => record.hash === hash);
  const [named, noted] = [
    heirsOf(records.patterns, leaving, 'name'),
    heirsOf(records.patterns, leaving, 'notes'),
  ];
  return {
    patterns: records.patterns.map((record) => {
      if (mergeTag(record) === tag) return edit(record, { mergedInto: null, deleted: false });
      return edit(record, {
        name: named.includes(record) && record.name === leaving.name ? '' : undefined,
        notes: noted.includes(record) ? withoutAdded(record.notes, leaving.notes) : undefined,
        thumbnail: record.mergedInto === null && leaves(record.thumbnail) ? null : undefined,
      });
    }),
    references: records.references.map((record) =>
      returning.has(record) ? edit(record, { patternId: id, deletedFrom: null }, tag) : record,
    ),
  };
}
