// The manual's pictures that are not on the way of docs/first-day.md.
import sharp, { type Sharp } from 'sharp';
import { BIN } from '../../e2e/support/command-line';
import { test } from '../../e2e/support/fixtures';
import { sample } from '../../e2e/support/scanning';
import { startServeCommand } from '../../e2e/support/serve-command';
import { capture, PHONE } from './pictures';

const SIDE = 240;

test.use({ viewport: PHONE, deviceScaleFactor: 1.25 });

test('the set-up page', async ({ page }, testInfo) => {
  const server = await startServeCommand(BIN, ['--lan', '--host', '127.0.0.1'], {
    GRAINMATCH_HOME: testInfo.outputPath('office'),
  });
  try {
    await page.goto(/http:\S+\/setup/.exec(server.printed)![0]);
    await capture(page, 'setup');
  } finally {
    await server.close();
  }
});

test('good and bad photos', async () => {
  const reflection = Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}">
      <radialGradient id="lamp" r="0.7"><stop offset="0.55" stop-color="white"/><stop offset="1" stop-color="white" stop-opacity="0"/></radialGradient>
      <rect width="100%" height="100%" fill="url(#lamp)"/>
    </svg>`,
  );
  const faults: Record<string, (photo: Sharp) => Sharp> = {
    good: (photo) => photo,
    blurred: (photo) => photo.blur(5),
    glare: (photo) => photo.composite([{ input: reflection }]),
    dark: (photo) => photo.linear(0.12),
  };
  for (const [name, spoil] of Object.entries(faults))
    await spoil(sharp(sample('DEMO-03')).resize(SIDE)).toFile(`docs/images/photo-${name}.jpg`);
});
