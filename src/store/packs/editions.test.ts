import { exported, idOf, newDevice, shown, take, teach } from '../testing/devices';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { packOf } from '../../pack/testing/samples';
import { saveColour } from '../catalogue/colours';
import { savePerson } from '../catalogue/people';
import { readLibrary } from '../library/editing';
import { deletePattern, findPatternByCode, listPatterns, updatePattern } from '../library/patterns';
import { writeSettings } from '../library/settings';
import { scanAndCorrect } from '../testing/records';
import { countOwnChanges } from './editions';
import { keepFolder } from './folder';
import { followedPack, heldEdition, storedEdition } from './following';
import { findMismatch, isPublished, libraryStamp, nextEditionNumber, notePublication } from './publication';
import { takeEdition } from './take-edition';
import { undoableImport, undoImport } from './undo';
import { checksumOfWritten } from '../../pack/write';

const FOLLOWING = { address: 'library.json', mirror: false, inFolder: true };
const built = async (tree) => new Blob([await packOf(tree)]);

async function publish() {
  const edition = await nextEditionNumber();
  const file = await exported({ kind: 'full', edition });
  const [checksum, stamp] = [await checksumOfWritten(file), await libraryStamp()];
  await notePublication({ edition, checksum, at: Date.now(), libraryStamp: stamp, fileStamp: '' });
  return file;
}

const offer = (file, insist) =>
  takeEdition({ file, following: FOLLOWING, validators: { etag: null, lastModified: null }, insist });
const refusalOf = (file) => offer(file).catch(({ code }) => code);

async function officeAndTablet() {
  const [office, tablet] = [await newDevice('Office'), await newDevice('Cutting')];
  await office(() => teach('BASE', 'base'));
  await tablet(() => followedPack.write(FOLLOWING));
  const first = await office(publish);
  await tablet(() => offer(first));
  return { office, tablet, first };
}

const code = fc.constantFrom('A', 'B', 'C');
const photo = fc.constantFrom('p', 'q', 'r');
const onPattern = (act) =>
  code.map((name) => async () => (await findPatternByCode(name)) && act(await idOf(name)));
const undoIfPossible = async () => (await undoableImport()) && undoImport();

/** A pack from a third device, which has edited the office's records. */
async function importEdited(edit) {
  const before = await exported();
  await edit();
  const after = await exported();
  await take(before, 'replace');
  await take(after);
}

const edit = fc.oneof(
  fc.tuple(code, photo).map(
    ([name, file]) =>
      () =>
        teach(name, name + file),
  ),
  onPattern(deletePattern),
  onPattern((id) => updatePattern(id, { name: `Name ${id.slice(0, 1)}` })),
  onPattern((id) => saveColour(id, { code: '02', name: 'Sand' }).catch(() => undefined)),
  photo.map((name) => () => savePerson({ name }).catch(() => undefined)),
  fc.constant(() => writeSettings({ threshold: 0.8 })),
);
const step = fc.oneof(
  edit.map((act) => ['office', act]),
  { weight: 2, arbitrary: edit.map((act) => ['office', () => importEdited(act)]) },
  { weight: 2, arbitrary: fc.constant(['office', undoIfPossible]) },
  fc.constant(['tablet', undoIfPossible]),
  fc.nat().map((which) => ['restore', which]),
  fc.nat().map((which) => ['offer', which]),
);

it('holds exactly the edition that it claims, whatever is undone, restored or put back', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.tuple(step, fc.boolean()), { minLength: 6, maxLength: 10 }),
    async (steps) => {
      const { office, tablet, first } = await officeAndTablet();
      const editions = [{ file: first, library: await office(readLibrary) }];
      let newest = 0;
      const deliver = async (at) => {
        const outcome = await tablet(() => refusalOf(editions[at].file));
        expect(outcome === 'follow-older').toBe(at < newest);
        newest = Math.max(newest, at);
      };
      for (const [[who, act], arrives] of steps) {
        if (who === 'tablet') await tablet(act);
        else if (who === 'offer') await deliver(act % editions.length);
        else {
          await office(who === 'office' ? act : () => take(editions[act % editions.length].file, 'replace'));
          editions.push(await office(async () => ({ file: await publish(), library: await readLibrary() })));
          if (arrives) await deliver(editions.length - 1);
        }
        await tablet(async () => {
          const held = await heldEdition();
          expect(held.checksum).toBe(await checksumOfWritten(editions[newest].file));
          if (!held.isSetAside) expect(await readLibrary()).toEqual(editions[newest].library);
        });
      }
      await tablet(async () => {
        await offer(editions.at(-1).file, true);
        expect(await readLibrary()).toEqual(editions.at(-1).library);
      });
    },
  );
  await fc.assert(property, { seed: 33, numRuns: 15 });
}, 120_000);

it('keeps what was done on the tablet when the office takes an import back', async () => {
  const { office, tablet } = await officeAndTablet();
  const second = await office(async () => (await take(await built({ A: ['a'], B: ['b'] })), publish()));
  await tablet(async () => {
    await offer(second);
    await teach('B', 'own');
    await teach('C', 'c');
    await updatePattern(await idOf('BASE'), { name: 'Ours' });
  });
  const third = await office(async () => (await undoImport(), publish()));
  await tablet(async () => {
    await offer(third);
    expect(await shown()).toEqual({ B: ['own'], BASE: ['base'], C: ['c'] });
    expect(await listPatterns()).toContainEqual(expect.objectContaining({ code: 'BASE', name: 'Ours' }));
    expect(await countOwnChanges()).toBe(3);
  });
});

it.each([
  ['an undo', undoImport],
  ['a replacing import', async () => take(await built({ X: ['x'] }), 'replace')],
])('ends its claim after %s, and takes the edition again only when asked', async (_, act) => {
  const { tablet, first } = await officeAndTablet();
  await tablet(async () => {
    await act();
    expect(await refusalOf(first)).toBe('follow-set-aside');
    expect(await shown()).not.toHaveProperty('BASE');
    expect(await offer(first, true)).toBe(true);
    expect(await shown()).toHaveProperty('BASE');
    expect((await heldEdition()).isSetAside).toBeFalsy();
  });
});

it('refuses records, a part of the library and an empty one as an edition', async () => {
  const { office, tablet } = await officeAndTablet();
  const files = await office(async () => [
    await scanAndCorrect().then(() => exported({ kind: 'activity', since: 0 })),
    await teach('A', 'a').then(async () => exported({ kind: 'full', patternIds: [await idOf('A')] })),
    await built({}),
  ]);
  await tablet(async () => {
    const held = await heldEdition();
    for (const file of files) expect(await refusalOf(file)).toBe('follow-no-library');
    expect([await heldEdition(), await shown()]).toEqual([held, { BASE: ['base'] }]);
  });
});

it('takes an edition that a released version held once more, without calling it new', async () => {
  const { tablet, first } = await officeAndTablet();
  await tablet(async () => {
    await storedEdition.write({ ...(await heldEdition()), scope: undefined });
    expect(await offer(first)).toBe(false);
    expect(await heldEdition()).toMatchObject({ scope: 'library' });
  });
});

it('tells the office how the folder’s file differs from what it published', async () => {
  const { office, tablet, first } = await officeAndTablet();
  const theirs = await tablet(publish);
  await office(async () => {
    await take(await built({ A: ['a'] }));
    const latest = await publish();
    const files = [latest, first, theirs, null, new Blob([]), latest.slice(0, 500)];
    const found = await Promise.all(files.map(findMismatch));
    expect(found).toEqual([null, 'older', 'other', 'missing', 'damaged', 'damaged']);
    expect(await isPublished()).toBe(true);
    await undoImport();
    expect(await isPublished()).toBe(false);
  });
});

it('follows a folder that is chosen after a host', async () => {
  await (
    await newDevice('Cutting')
  )(async () => {
    await followedPack.write({ address: 'library.json', mirror: true });
    await keepFolder({ role: 'tablet', handle: {} });
    expect(await followedPack.read()).toEqual({ ...FOLLOWING, mirror: true });
  });
});
