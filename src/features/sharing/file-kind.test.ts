import { BlobWriter, TextReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import { expect, it } from 'vitest';
import { jpegOf, packOf } from '../../pack/testing/samples';
import { kindOfFile } from './file-kind';

async function zipOf(...paths) {
  const writer = new ZipWriter(new BlobWriter(), { useWebWorkers: false, level: 0 });
  for (const path of paths) await writer.add(path, new TextReader('x'));
  return writer.close();
}

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const kindOf = (content, name = 'attachment') => kindOfFile(new File([content], name));

it('knows each of our files by its content, without a name', async () => {
  const pack = await packOf({ A: ['a'] });
  for (const content of [pack, `\uFEFF\r\n ${pack}`, utf16(pack), utf16(pack).swap16(), '{"A": [[1, 2]]}'])
    expect(await kindOf(content)).toBe('pack');
  for (const content of ['Kod;Ad\r\nAB-1;Kum', 'PK-1,Nappa', '{Code},Name', utf16('Şekil\tğ\r\n')])
    expect(await kindOf(content)).toBe('sheet');
  expect(await kindOf(await zipOf('[Content_Types].xml', 'xl/workbook.xml'))).toBe('sheet');
  expect(await kindOf(await zipOf('AB-1/1.jpg', 'articles.xlsx'))).toBe('photos');
});

it('lets the content outrank the name, and the name settle a damaged file', async () => {
  expect(await kindOf(await packOf({ A: ['a'] }), 'library.csv')).toBe('pack');
  expect(await kindOf(await zipOf('AB-1/1.jpg'), 'photos.json')).toBe('photos');
  const names = ['library.json', 'orders.xlsx', 'photos.zip', 'leather_model.onnx'];
  const kinds = await Promise.all(names.map((name) => kindOf(new Uint8Array([8, 7, 18]), name)));
  expect(kinds).toEqual(['pack', 'sheet', 'photos', 'model']);
});

it('takes neither a photo nor a PDF for a sheet', async () => {
  expect(await kindOf(new Blob([jpegOf('hide'), new Uint8Array([0, 16, 1])]))).toBe('unknown');
  expect(await kindOf('%PDF-1.7\n')).toBe('unknown');
});
