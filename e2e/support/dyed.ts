import sharp from 'sharp';

export const DYES = { sand: [196, 160, 110], navy: [36, 48, 104], wine: [120, 28, 44] };

/** The same leather in another dye, given as its mean red, green and blue. */
export async function dyed(photo: Buffer, dye: number[]): Promise<Buffer> {
  const { data, info } = await sharp(photo).greyscale().raw().toBuffer({ resolveWithObject: true });
  const mean = data.reduce((sum, level) => sum + level, 0) / data.length;
  const levels = Uint8ClampedArray.from(
    { length: 3 * data.length },
    (_, at) => (dye[at % 3] * data[Math.floor(at / 3)]) / mean,
  );
  return sharp(levels, { raw: { width: info.width, height: info.height, channels: 3 } })
    .jpeg({ quality: 92 })
    .toBuffer();
}
