import sharp from 'sharp';

const SIDE = 900;
const DYES = ['#6b4a2f', '#d2b48c', '#6d1a2a', '#2b3550', '#7a9a88', '#b5542f', '#4d5a2a'];

/** A JPEG of demo grains in rows and columns, `gap` pixels apart. */
export async function shadeCard({ columns, rows, gap = 24, card = '#f4f1ea', dyes = DYES, turn = 0 }) {
  const [width, height] = [columns, rows].map((count) => Math.floor((SIDE - gap) / count) - gap) as [
    number,
    number,
  ];
  const swatches = Array.from({ length: columns * rows }, async (_, at) => {
    const grain = await sharp(`public/demo/DEMO-0${1 + (at % 9)}/1.jpg`)
      .resize(width, height)
      .greyscale()
      .png()
      .toBuffer();
    const { mean } = (await sharp(grain).stats()).channels[0]!;
    const dyed = sharp({ create: { width, height, channels: 3, background: dyes[at % dyes.length]! } });
    const centred = await sharp(grain)
      .linear(0.6, 128 - 0.6 * mean)
      .png()
      .toBuffer();
    return {
      input: await dyed
        .composite([{ input: centred, blend: 'overlay' }])
        .png()
        .toBuffer(),
      left: gap + (at % columns) * (width + gap),
      top: gap + Math.floor(at / columns) * (height + gap),
    };
  });
  const flat = await sharp({ create: { width: SIDE, height: SIDE, channels: 3, background: card } })
    .composite(await Promise.all(swatches))
    .png()
    .toBuffer();
  return sharp(flat).rotate(turn, { background: '#776655' }).jpeg().toBuffer();
}
