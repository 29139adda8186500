import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { demoPhoto } from './support/demo';
import { startHost } from './support/host';
import { largePhoto } from './support/large-photo';
import { type OtherBrowser, startFirefox, startWebKit } from './support/other-browsers';
import { writeMadeUpPack } from './support/packs';

const button = (name: string) => `//button[normalize-space()='${name}' and not(@disabled)]`;
const inputOf = (name: string) => `//button[normalize-space()='${name}']/following-sibling::input`;
const photo = (path: string) => resolve(demoPhoto(path));

function userOf(browser: OtherBrowser) {
  const sees = (words: string) =>
    expect.poll(() => browser.evaluate(() => document.body.innerText), { timeout: 60_000 }).toContain(words);
  return {
    sees,
    async teaches(root: string, code: string, grain: string) {
      await browser.open(`${root}admin/patterns`);
      await browser.click(button('New pattern'));
      await browser.type('//dialog//input', code);
      await browser.click(button('Create'));
      await browser.pick(
        inputOf('Gallery'),
        [1, 2, 3].map((number) => photo(`${grain}/${number}.jpg`)),
      );
      await sees('3 photos added');
    },
    async scans(root: string, file: string) {
      await browser.open(`${root}match`);
      await browser.pick(inputOf('Gallery'), [file]);
    },
    /** Live mode, with a canvas that shows DEMO-05 as the camera. */
    async films(root: string) {
      await browser.open(`${root}install`);
      await browser.evaluate(async () => {
        const picture = await createImageBitmap(await (await fetch('/demo/samples/DEMO-05.jpg')).blob());
        const canvas = Object.assign(document.createElement('canvas'), { width: 960, height: 960 });
        setInterval(() => canvas.getContext('2d').drawImage(picture, 67, 67, 826, 826), 100);
        MediaDevices.prototype.getUserMedia = async () => canvas.captureStream();
        history.pushState(null, '', '/match/live');
        dispatchEvent(new PopStateEvent('popstate'));
      });
    },
    async exports(root: string): Promise<string> {
      await browser.open(`${root}admin/packs`);
      // WebDriver cannot fetch a download, so the file is taken from the link that would start it.
      await browser.evaluate(() => {
        HTMLAnchorElement.prototype.click = function () {
          globalThis.downloaded = this.href;
        };
      });
      await browser.click("//summary[normalize-space()='Advanced']");
      await browser.click(button('Export the library'));
      await sees('Save again');
      return browser.evaluate(() => fetch(globalThis.downloaded).then((response) => response.text()));
    },
    async imports(root: string, pack: string) {
      await browser.open(`${root}admin/packs`);
      await browser.pick(inputOf('Open a file'), [pack]);
      await browser.click(`//dialog${button('Import')}`);
      await sees('Undo the import');
    },
  };
}

test('Firefox that resists fingerprinting is named as the reason why no photo can be read', async () => {
  const [browser, host] = [await startFirefox({ 'privacy.resistFingerprinting': true }), await startHost()];
  const user = userOf(browser);
  const pack = test.info().outputPath('pack.json');
  await writeMadeUpPack(pack, ['A-1']);
  try {
    await user.imports(host.url, pack);
    await user.scans(host.url, photo('samples/DEMO-01.jpg'));
    await user.sees('This browser scrambles pictures');
  } finally {
    await Promise.all([host.close(), browser.close()]);
  }
});

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test(`${name} teaches, scans, exports, imports and works offline`, async () => {
    const browser = await start();
    // Two addresses have two libraries, as two devices would.
    const [first, second] = [await startHost(), await startHost()];
    const user = userOf(browser);
    const pack = test.info().outputPath('pack.json');
    const large = test.info().outputPath('large.jpg');
    writeFileSync(large, await largePhoto(photo('samples/DEMO-01.jpg')));
    try {
      await user.teaches(first.url, 'Ş-01', 'DEMO-01');
      await user.teaches(first.url, 'B-2', 'DEMO-05');
      await user.scans(first.url, large);
      await user.sees('Match: Ş-01');
      // In this set-up WebKitGTK plays no frames of a canvas.
      if (name === 'Firefox') {
        await user.films(first.url);
        await user.sees('Match: B-2');
      }
      writeFileSync(pack, await user.exports(first.url));

      await user.imports(second.url, pack);
      await browser.open(`${second.url}install`);
      await user.sees('Ready offline');
      await second.close();
      await user.scans(second.url, photo('samples/DEMO-05.jpg'));
      await user.sees('Match: B-2');
      // A start that hung would have been replaced by one in safe mode, which asks for attention.
      const header = () => browser.evaluate(() => document.querySelector('header').textContent);
      await expect.poll(header).toContain('Ready');
    } finally {
      await Promise.all([first.close(), second.close(), browser.close()]);
    }
  });
}
