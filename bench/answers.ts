import type { BrowserContext, Page } from '@playwright/test';
import { inBrowser, installApp, openBenchPage, pretendCores } from './browser';
import { median, percentile, type Figures } from './figures';
import { cutPiece, installSet, NEVER_SECONDS, type Answer } from './film';
import type { Hides } from './hides';
import { cpuPercentOf, onOneCore } from './processor';
import { startHost, type Host } from './site';

const PIECES_IN_HAND = 8;
/** The table lies bare this long, and up to half as long again, so that pieces do not keep time with the app. */
const BETWEEN_PIECES_MS = 400;
const CPU_SECONDS = 4;

/** What a screen says of the empty table, and an answer that may be the table's and not the piece's. */
interface Screen {
  bare: RegExp;
  ignored?: string;
}

// A question stays on the station's screen as the last piece, in place of the prompt.
const STATION: Screen = { bare: /Lay a piece down|Last piece/ };
// The hand knows no table. So only known pieces are filmed there, and one that is rejected counts as unanswered.
const HAND: Screen = {
  bare: /None of ours|Fill the square with leather|Move closer to the piece/,
  ignored: 'None of ours',
};

interface Piece {
  code: string | null;
  picture: string;
}

interface Result {
  kind: 'right' | 'wrong' | 'stranger' | 'doubt' | 'unanswered';
  seconds: number;
}

function resultOf({ code }: Piece, answer: Answer | null): Result {
  if (!answer) return { kind: 'unanswered', seconds: NEVER_SECONDS };
  const { words, seconds } = answer;
  const named = /^Match: (.*?) · /.exec(words)?.[1];
  if (named === undefined) return { kind: 'doubt', seconds };
  return { kind: code === null ? 'stranger' : named === code ? 'right' : 'wrong', seconds };
}

const tap = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();
const clear = (page: Page): Promise<void> => page.evaluate(() => window.set.clear());

/** Leaves the last piece lying. */
async function film(page: Page, pieces: Piece[], { bare, ignored }: Screen): Promise<Result[]> {
  const results = [];
  for (const piece of pieces) {
    await clear(page);
    const alarm = page.getByRole('alertdialog').getByRole('button');
    if (await alarm.isVisible()) await alarm.dispatchEvent('click');
    await page.getByText(bare).first().waitFor();
    await page.waitForTimeout(BETWEEN_PIECES_MS * (1 + Math.random() / 2));
    const wish = { picture: piece.picture, ignored };
    results.push(
      resultOf(piece, await page.evaluate((given) => window.set.lay(given.picture, given.ignored), wish)),
    );
  }
  return results;
}

async function openScreen(context: BrowserContext, address: string, cores?: number): Promise<Page> {
  const page = await context.newPage();
  await Promise.all([installSet(page), cores && pretendCores(page, cores)]);
  await page.goto(address);
  await clear(page);
  return page;
}

async function startStation(page: Page): Promise<void> {
  await tap(page, 'Start');
  await page.getByText('Lay a piece down').waitFor();
  // Where the screen cannot be kept awake, a warning would pulse throughout.
  const warning = page.getByRole('alert').getByRole('button').first();
  if (await warning.isVisible()) await warning.click();
}

function waitsOf(results: Result[], suffix = ''): Figures {
  const isMatch = ({ kind }: Result): boolean => kind !== 'doubt' && kind !== 'unanswered';
  const waits = {
    secondsToMatch: results.filter(isMatch),
    secondsToDoubt: results.filter((each) => !isMatch(each)),
  };
  return Object.fromEntries(
    Object.entries(waits).flatMap(([key, some]) => {
      const seconds = some.map((each) => each.seconds);
      if (seconds.length === 0) return [];
      return [
        [key + suffix, median(seconds)],
        [`${key}${suffix}95`, percentile(seconds, 95)],
      ];
    }),
  );
}

const count = (results: Result[], kind: Result['kind']): number =>
  results.filter((each) => each.kind === kind).length;
const usualWait = (results: Result[]): number => median(results.map(({ seconds }) => seconds));

async function calmCpuPercent(page: Page): Promise<number> {
  await page.waitForTimeout(1_000);
  return cpuPercentOf(page, CPU_SECONDS);
}

async function onAllCores(context: BrowserContext, host: Host, pieces: Piece[]): Promise<Figures> {
  const station = await openScreen(context, `${host.url}match/station`);
  await startStation(station);
  const results = await film(station, pieces, STATION);
  // A matched piece raises no alarm and asks no question.
  const matched = pieces.filter((_, place) => results[place]!.kind === 'right').slice(0, 1);
  await film(station, matched, STATION);
  const answered = await calmCpuPercent(station);
  await clear(station);
  const empty = await calmCpuPercent(station);
  await station.evaluate(() => window.set.blind());
  const video = await calmCpuPercent(station);
  await tap(station, 'Stop');
  await station.getByRole('button', { name: 'Start', exact: true }).waitFor();
  await station.close();

  const hand = await openScreen(context, `${host.url}match`);
  const known = pieces.filter(({ code }) => code !== null).slice(0, PIECES_IN_HAND);
  const inHand = await film(hand, known, HAND);
  await film(hand, matched, HAND);
  await hand.evaluate(() => window.set.tremble());
  const held = await calmCpuPercent(hand);
  await hand.evaluate(() => window.set.blind());
  const heldVideo = await calmCpuPercent(hand);
  return {
    ...waitsOf(results),
    secondsToAnswer: Math.max(usualWait(inHand), usualWait(results)),
    secondsToAnswerInHand: usualWait(inHand),
    secondsToAnswerAtStation: usualWait(results),
    piecesFilmed: pieces.length,
    strangersFilmed: pieces.filter(({ code }) => code === null).length,
    piecesRight: count(results, 'right'),
    piecesWrong: count(results, 'wrong'),
    strangersMatched: count(results, 'stranger'),
    piecesRightInHand: count(inHand, 'right'),
    piecesNotAnswered: count([...results, ...inHand], 'unanswered'),
    idleCpuPercent: Math.max(empty, answered) - video,
    emptyCpuPercent: empty - video,
    answeredCpuPercent: answered - video,
    videoCpuPercent: video,
    heldCpuPercent: held - heldVideo,
  };
}

async function teach(context: BrowserContext, host: Host, { taught }: Hides): Promise<void> {
  const page = await openBenchPage(context, host);
  for (const { code, photos } of taught) {
    const files = (await Promise.all(photos.map((photo) => photo()))).map((file) => file.toString('base64'));
    await page.evaluate((wish) => window.bench.teach(wish.code, wish.files), { code, files });
  }
  await page.close();
  await (await installApp(context, host)).close();
}

/** From a piece coming to rest to its verdict on the screen, and what the app costs while nothing happens. */
export async function measureAnswers(hides: Hides): Promise<Figures> {
  const pieces: Piece[] = [];
  for (const { code, photo } of hides.filmed) pieces.push({ code, picture: await cutPiece(await photo()) });
  const host = await startHost();
  try {
    await inBrowser([], (context) => teach(context, host, hides));
    const figures = await inBrowser([], (context) => onAllCores(context, host, pieces));
    const onOne = await onOneCore(() =>
      inBrowser([], async (context) => {
        const station = await openScreen(context, `${host.url}match/station`, 1);
        await startStation(station);
        return film(station, pieces, STATION);
      }),
    );
    return { ...figures, ...waitsOf(onOne ?? [], 'OneCore') };
  } finally {
    await host.close();
  }
}
