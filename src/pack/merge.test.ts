import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeKey } from './code';
import { compareStamps, KEPT_STAMPS } from './edits';
import { isLive } from './library';
import { mergeLibraries as merge } from './merge';
import { resolvePatterns } from './resolve';
import {
  COLOUR_FIELDS,
  LINE_FIELDS,
  PATTERN_FIELDS,
  PERSON_FIELDS,
  REFERENCE_FIELDS,
  SETTINGS_FIELDS,
} from './vocabulary';

// Few ids and values, so that libraries collide often; any state, not only those that editing can reach.
const IDS = ['a', 'b', 'c', 'd'];
const of = fc.constantFrom;
const id = of(...IDS);
const stamp = fc
  .tuple(fc.integer({ min: 1, max: 20 }), of('0000000a', '0000000b'))
  .map((parts) => parts.join('-'));
const stamps = fc
  .uniqueArray(stamp, { minLength: 1, maxLength: KEPT_STAMPS, size: 'max' })
  .map((list) => list.sort(compareStamps));
const edits = (fields) => fc.dictionary(of(...fields), stamps, { noNullPrototype: true });
const fewEdits = (fields) =>
  fc.dictionary(
    of(...fields),
    stamp.map((one) => [one]),
    { noNullPrototype: true, maxKeys: 2 },
  );
const listOf = (item, keyOf = ({ id }) => id) =>
  fc
    .uniqueArray(item, { selector: keyOf, maxLength: 3 })
    .map((items) => items.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)));
const fields = listOf(
  fc.record({
    name: of('Shelf', 'SHELF', 'Thickness'),
    value: of('', 'B-12', 'C-3'),
    position: fc.nat(2),
    edits: fewEdits(['value']),
  }),
  ({ name }) => codeKey(name),
);
const colour = fc.record({
  id,
  code: of('01', '02'),
  name: of('', 'Sand'),
  swatch: of(
    null,
    { hash: 'h1', dye: null, isReference: true },
    { hash: 'h2', dye: [1, 2, 3], isReference: false },
  ),
  fields,
  deleted: fc.boolean(),
  edits: fewEdits(COLOUR_FIELDS),
});
const line = fc.record({
  id,
  number: of('PO-1', 'po-1'),
  pattern: of({ patternId: 'a', code: 'X' }, { patternId: 'b', code: 'Y' }),
  colour: of(null, { colourId: 'a', code: '01' }),
  quantity: of(null, 8, 40),
  due: of(null, '2027-01-05'),
  ticket: of('', '4711'),
  position: fc.nat(2),
  cells: of([], [{ heading: 'Customer', text: 'Ada' }]),
  status: of('open', 'closed'),
  edits: fewEdits(LINE_FIELDS),
});
const person = fc.record({
  id,
  name: of('Ayşe', 'Ali'),
  badge: of('', '17'),
  deleted: fc.boolean(),
  edits: fewEdits(PERSON_FIELDS),
});
// A released device leaves out a pattern's fields and colours.
const pattern = (own) =>
  fc.oneof(
    releasedPattern(own),
    fc
      .tuple(releasedPattern(own), fields, listOf(colour))
      .map(([record, fields, colours]) => ({ ...record, fields, colours })),
  );
const releasedPattern = (own) =>
  fc.record({
    id: of(own),
    code: of('X', 'x', 'Y', 'Z'),
    name: of('', 'Nappa'),
    notes: of('', 'one', 'two'),
    thumbnail: of(null, 'h1'),
    mergedInto: fc.option(id, { freq: 2 }),
    deleted: fc.boolean(),
    demo: fc.boolean(),
    edits: edits(PATTERN_FIELDS),
  });
const reference = fc.record({
  id: of('r1', 'r2', 'r3', 'r4'),
  hash: of('h1', 'h2', 'h3'),
  position: fc.nat(2),
  patternId: id,
  deletedFrom: fc.option(id, { freq: 2 }),
  edits: edits(REFERENCE_FIELDS),
});
const library = fc.record({
  patterns: fc.tuple(...IDS.map(pattern)),
  references: fc.uniqueArray(reference, { selector: (item) => item.id }),
  plannedLines: listOf(line),
  people: listOf(person),
  settings: fc.record({
    rule: of('calibrated', 'cosine'),
    threshold: of(null, 0.7, 0.8),
    margin: of(null, 0.03),
    colourDecides: fc.boolean(),
    edits: edits(SETTINGS_FIELDS),
  }),
});

const check = (predicate) =>
  fc.assert(fc.property(library, library, library, predicate), { seed: 1, numRuns: 60 });

test('merging is commutative', () => check((a, b) => void expect(merge(a, b)).toEqual(merge(b, a))));

test('merging is associative', () =>
  check((a, b, c) => void expect(merge(merge(a, b), c)).toEqual(merge(a, merge(b, c)))));

test('merging again changes nothing', () =>
  check((a, b) => void expect(merge(merge(a, b), b)).toEqual(merge(a, b))));

test('the patterns shown do not depend on the order of the records', () =>
  check(({ patterns, references }) => {
    const reversed = { patterns: patterns.toReversed(), references: references.toReversed() };
    expect(resolvePatterns(reversed)).toEqual(resolvePatterns({ patterns, references }));
  }));

test('no code shows twice, and every live reference shows once in its pattern', () =>
  check((a, b) => {
    const merged = merge(a, b);
    const shown = resolvePatterns(merged);
    expect(new Set(shown.map(({ code }) => codeKey(code))).size).toBe(shown.length);
    for (const { patternId, hash } of merged.references.filter(isLive)) {
      const owner = shown.find(({ members }) => members.includes(patternId));
      expect(owner.references.filter((item) => item.hash === hash)).toHaveLength(1);
    }
  }));
