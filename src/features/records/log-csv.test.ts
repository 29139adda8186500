import { useFreshDevice } from '../../store/testing/fresh-device';
import { expect, it } from 'vitest';
import { setLanguage } from '../../i18n/language';
import { sendCorrection } from '../../store/records/corrections';
import { exportLog } from '../../store/records/log';
import { changeOrder, closeOrder } from '../../store/records/orders';
import { setWhoIsWorking } from '../../store/signer';
import { label, madeUpScan, storeScans } from '../../store/testing/made-up-scans';
import { logAsCsv } from './log-csv';

useFreshDevice();

it('writes the filtered scans for a Turkish spreadsheet, with one byte-order mark and no formula', async () => {
  setLanguage('tr');
  const candidates = [
    { ...label('=1+1'), score: 0.915 },
    { ...label('Ş-İ01'), score: -0.25 },
  ];
  const colour = { colour: [41.2, -2.9, 20], table: null, scanId: 'gone', source: 'file' };
  await changeOrder(async () => ({ number: '0042', pattern: label('B'), quantity: 12, colour }));
  await closeOrder();
  await storeScans([
    madeUpScan({ candidates, user: '@Ayşe', expected: label('B'), order: '0042' }),
    madeUpScan({ verdict: 'unknown' }),
  ]);
  const file = Buffer.from(await (await logAsCsv(exportLog({ verdict: 'match' }))).arrayBuffer());
  const [head, ...rows] = file.toString().split('\r\n');
  expect(head).toMatch(/^\uFEFFZaman;Cihaz;Kullanıcı;/);
  expect(rows).toEqual([
    "2026-03-30 12:00:00;Cutting;'@Ayşe;Fotoğraf;Eşleşti;Yüksek güven;B;Hayır;Hayır;100;'=1+1;0,915;Ş-İ01;-0,25;;;;;;;model;'0042;Uygun değil;;Yanlış desen;12;L* 41 a* -3 b* 20;2026-03-30 12:00:00;'=1+1;;;Hayır;;",
    '',
  ]);
});

it('exports a corrected row under its new pattern, and each override with its author', async () => {
  setLanguage('en');
  const ordered = { expected: label('A'), order: '7', contenders: 0, colourCode: 'Sand' };
  const corrected = madeUpScan({ ...ordered, at: Date.now() - 1 });
  const accepted = {
    colour: 'other',
    colourAccepted: true,
    decidedBy: 'Mert',
    id: 'first',
    checkedAgainst: 'first',
  };
  await storeScans([corrected, madeUpScan({ ...ordered, ...accepted })]);
  await setWhoIsWorking('Elif');
  await sendCorrection({ scan: corrected, corrected: label('B'), note: '', photo: new Uint8Array([1]) });
  const lastColumns = async (pattern) => {
    const lines = (await (await logAsCsv(exportLog({ pattern }))).text()).trim().split('\r\n');
    return lines.map((line) => line.split(',').slice(-6).join());
  };
  const head = 'Filed under,Corrected to,Ordered colour,Approved piece,Overridden,Overridden by';
  expect(await lastColumns('A')).toEqual([head, 'A,,Sand,Yes,Colour,Mert']);
  expect(await lastColumns('B')).toEqual([head, 'B,B,Sand,No,Grain,Elif']);
});
