import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { writeXlsx } from '../src/sheets/write-xlsx';
import { inBrowser } from './browser';
import type { Figures } from './figures';
import { startHost, WORK } from './site';

const ROWS = 20_000;
const COLOURS_EACH = 10;

function articles(rows: number): (string | number)[][] {
  const body = Array.from({ length: rows }, (_, row) => {
    const pattern = Math.floor(row / COLOURS_EACH);
    return [
      `AB-${pattern}`,
      `Pebble ${pattern}`,
      `0${row % COLOURS_EACH}`,
      `Shade ${row}`,
      `B-${pattern % 40}`,
      row % 97,
    ];
  });
  return [['Article', 'Description', 'Colour code', 'Colour name', 'Shelf', 'Stock'], ...body];
}

function orders(rows: number): (string | number)[][] {
  const body = Array.from({ length: rows }, (_, row) => [
    `PO-${Math.floor(row / 2)}`,
    `AB-${Math.floor(row / COLOURS_EACH)}`,
    `0${row % COLOURS_EACH}`,
    1 + (row % 500),
    `${1 + (row % 28)}.01.2027`,
    `Customer ${row % 90}`,
  ]);
  return [['Order no', 'Article', 'Colour', 'Quantity', 'Due', 'Customer'], ...body];
}

async function written(name: string, rows: (string | number)[][]): Promise<string> {
  const path = join(WORK, name);
  await writeFile(path, new Uint8Array(await (await writeXlsx(rows, 'Sheet')).arrayBuffer()));
  return path;
}

/** From choosing the file until the screen has done. */
async function secondsFor(page: Page, path: string, finish: () => Promise<void>): Promise<number> {
  await page.reload();
  await page.getByRole('button', { name: 'Choose a sheet' }).waitFor();
  const started = performance.now();
  await page.locator('input[type=file]').setInputFiles(path);
  await finish();
  return (performance.now() - started) / 1000;
}

/** Through the app's screen, into an empty library: reading an XLSX file, its preview, and the import. */
export function measureSheets(): Promise<Figures> {
  return inBrowser([], async (context) => {
    const page = await context.newPage();
    const importing = async (): Promise<void> => {
      await page.getByRole('button', { name: 'Import', exact: true }).click();
      await page.getByRole('heading', { name: 'is imported' }).waitFor();
    };
    const tooLong = await written(
      'too-long.xlsx',
      Array.from({ length: 101_000 }, (_, row) => [row]),
    );

    async function measure(rows: number): Promise<[patterns: number, orders: number, refusal: number]> {
      const host = await startHost();
      try {
        await page.goto(`${host.url}install`);
        await page.getByRole('main').getByText('Ready offline', { exact: true }).waitFor();
        await page.goto(`${host.url}admin/sheets`);
        const refusal = await secondsFor(page, tooLong, () =>
          page.getByText('more than the limit').waitFor(),
        );
        return [
          await secondsFor(page, await written('articles.xlsx', articles(rows)), importing),
          await secondsFor(page, await written('orders.xlsx', orders(rows)), importing),
          refusal,
        ];
      } finally {
        await host.close();
      }
    }

    const [small, large] = [await measure(ROWS / 4), await measure(ROWS)];
    return {
      patternSheetSeconds: large[0],
      orderSheetSeconds: large[1],
      quarterPatternSheetSeconds: small[0],
      quarterOrderSheetSeconds: small[1],
      sheetRefusalSeconds: large[2],
    };
  });
}
