export type Figures = Record<string, number>;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** The least value that so many in a hundred do not exceed. */
export function percentile(values: number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1]!;
}

/** Lets the runtime's threads stop spinning, so that one side does not pay for the other. */
const PAUSE_MILLISECONDS = 40;

/**
 * The median of what each task gives. The tasks take turns, in an order that flips each round,
 * so that a busy moment of the machine costs them all alike.
 */
export async function alternate<Name extends string>(
  tasks: Record<Name, () => Promise<number>>,
  rounds: number,
  warmUps: number,
): Promise<Record<Name, number>> {
  const series = (Object.keys(tasks) as Name[]).map((name) => ({ name, values: [] as number[] }));
  for (let round = -warmUps; round < rounds; round++) {
    for (const { name, values } of round % 2 ? series.toReversed() : series) {
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
      const value = await tasks[name]();
      if (round >= 0) values.push(value);
    }
  }
  return Object.fromEntries(series.map(({ name, values }) => [name, median(values)])) as Record<Name, number>;
}

const TARGETS: Record<string, [wording: string, met: (value: number) => boolean]> = {
  frameSpeedup: ['2.5 or more', (value) => value >= 2.5],
  photoSpeedup: ['1.5 or more', (value) => value >= 1.5],
  photoSpeedupAllViews: ['0.8 or more', (value) => value >= 0.8],
  largeLibrarySlowdown: ['1.2 or less', (value) => value <= 1.2],
  startSlowdown: ['1.5 or less', (value) => value <= 1.5],
  recordsSlowdown: ['3 or less', (value) => value <= 3],
  installMegabytes: ['8 or less', (value) => value <= 8],
  secondsToAnswer: ['0.7 or less', (value) => value <= 0.7],
  secondsToMatch: ['0.3 or less', (value) => value <= 0.3],
  secondsToDoubt: ['0.5 or less', (value) => value <= 0.5],
  secondsToMatchOneCore: ['0.6 or less', (value) => value <= 0.6],
  secondsToDoubtOneCore: ['1.2 or less', (value) => value <= 1.2],
  idleCpuPercent: ['10 or less', (value) => value <= 10],
  longestTaskMs: ['under 50', (value) => value < 50],
  packImportGrowth: ['12 or less', (value) => value <= 12],
  packExportGrowth: ['12 or less', (value) => value <= 12],
  packHeapMegabytes: ['under 300', (value) => value < 300],
  largePackHeapMegabytes: ['under 300', (value) => value < 300],
  patternSheetSeconds: ['under 10', (value) => value < 10],
  orderSheetSeconds: ['under 10', (value) => value < 10],
  soakGrowthPercent: ['3 or less', (value) => value <= 3],
  libraryCheckGrowth: ['15 or less', (value) => value <= 15],
};

export function rounded(figures: Figures): Figures {
  return Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, Number(value.toFixed(2))]));
}

export function asTable(figures: Figures): string {
  const rows = Object.entries(rounded(figures)).map(([key, value]) => {
    const [wording, met] = TARGETS[key] ?? [];
    const verdict = met ? `  ${met(figures[key]!) ? 'meets' : 'MISSES'} ${wording}` : '';
    return `${key.padEnd(28)}${String(value).padStart(9)}${verdict}`;
  });
  return rows.join('\n');
}
