import sharp, { type OverlayOptions, type Sharp } from 'sharp';
import { guideSquare, type Size } from '../../src/camera/guide';

/** How a cut piece lies. Lengths are shares of the guide square's side. */
interface Placing {
  right?: number;
  down?: number;
  degrees?: number;
  /** Of the square's area. */
  covers?: number;
}

export interface Scene {
  seconds: number;
  /** A file or its bytes, which fills the guide square and is mirrored around it. Without one, the empty table. */
  photo?: string | Buffer;
  /** The table is wooden, and the photo is a cut piece that lies on it. */
  table?: Placing;
  /** The piece has a lot sticker. */
  label?: boolean;
  /** Another piece, which covers the right two fifths of the first. */
  beside?: string | Buffer;
  /** What the camera's exposure and white balance multiply red, green and blue by. */
  gains?: [number, number, number];
  /** A shadow falls on the left half. */
  shadow?: boolean;
  /** A hand sweeps across it. */
  hand?: boolean;
}

const PLAIN_TABLE = '#b9bcc0';

function drawing({ width, height }: Size, content: string): Buffer {
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 100 ${(100 * height) / width}">${content}</svg>`,
  );
}

const WOOD = `<filter id="wood" x="0" y="0" width="1" height="1" color-interpolation-filters="sRGB">
    <feTurbulence type="fractalNoise" baseFrequency="0.035 0.6" numOctaves="5" seed="4"/>
    <feColorMatrix values="0.55 0 0 0 0.48  0.55 0 0 0 0.33  0.45 0 0 0 0.18  0 0 0 0 1"/>
  </filter>
  <filter id="pores" x="0" y="0" width="1" height="1">
    <feTurbulence type="fractalNoise" baseFrequency="0.7 2.2" numOctaves="2" seed="9"/>
    <feColorMatrix values="0 0 0 0 0.1  0 0 0 0 0.04  0 0 0 0 0  2.2 0 0 0 -1.1"/>
  </filter>
  <rect width="100" height="100" filter="url(#wood)"/><rect width="100" height="100" filter="url(#pores)"/>`;

const BARS = [0, 1.5, 2.5, 5, 6, 8.5, 10, 12.5, 13.5, 15.5].map(
  (x, i) => `<rect x="${57 + x}" y="34" width="${0.5 + (i % 3) / 3}" height="7"/>`,
);
const LABEL = `<rect x="54" y="31" width="23" height="14" rx="1" fill="#f4f2ec"/>${BARS.join('')}`;

const SHADOW = `<linearGradient id="edge"><stop offset="0.4" stop-opacity="0.45"/><stop offset="0.6" stop-opacity="0"/></linearGradient>
  <rect width="100" height="100" fill="url(#edge)"/>`;

/** `progress` runs from 0 to 1 as the hand crosses. */
export function handAt(progress: number, size: Size): Buffer {
  const fingers = [-30, -10, 10, 30].map((x) => `<rect x="${x - 8}" y="8" width="16" height="70" rx="8"/>`);
  return drawing(
    size,
    `<linearGradient id="skin"><stop stop-color="#c98f6d"/><stop offset="0.45" stop-color="#ecbd9b"/><stop offset="1" stop-color="#c48a68"/></linearGradient>
    <g fill="url(#skin)" transform="translate(${15 + 70 * progress}) scale(0.58)">${fingers.join('')}<rect x="-38" y="52" width="76" height="110" rx="20"/></g>`,
  );
}

/** A piece with a wavy edge, on a clear sheet as large as the frame. */
async function cutPiece({ photo, label, table, beside }: Scene, size: Size): Promise<Buffer> {
  const { right = 0, down = 0, degrees = 0, covers = 0.78 } = table!;
  const { side } = guideSquare(size);
  const square = { width: side, height: side };
  const edge = Array.from({ length: 60 }, (_, step) => {
    const angle = (2 * Math.PI * step) / 60;
    const radius =
      100 * Math.sqrt(covers / Math.PI) * (1 - 0.07 * Math.cos(4 * angle) + 0.02 * Math.sin(7 * angle));
    return `${50 + radius * Math.cos(angle)},${50 + radius * Math.sin(angle)}`;
  });
  const part = { left: 0, top: 0, width: Math.round(0.4 * side), height: side };
  const second = beside && (await sharp(beside).resize(side, side).extract(part).png().toBuffer());
  const piece = await sharp(photo)
    .resize(side, side)
    .composite([
      ...(second ? [{ input: second, gravity: 'east' }] : []),
      { input: drawing(square, label ? LABEL : '') },
      { input: drawing(square, `<polygon points="${edge.join(' ')}"/>`), blend: 'dest-in' },
    ])
    .png()
    .toBuffer();
  const background = { r: 0, g: 0, b: 0, alpha: 0 };
  const margin = size.width;
  const turned = await sharp(piece)
    .rotate(degrees, { background })
    .png()
    .toBuffer({ resolveWithObject: true });
  const sheet = await sharp(turned.data)
    .extend({ top: margin, bottom: margin, left: margin, right: margin, background })
    .png({ compressionLevel: 1 })
    .toBuffer();
  const left = Math.round(margin + (turned.info.width - size.width) / 2 - right * side);
  const top = Math.round(margin + (turned.info.height - size.height) / 2 - down * side);
  return sharp(sheet).extract({ left, top, width: size.width, height: size.height }).png().toBuffer();
}

const tables = new Map<number, Promise<Buffer>>();

async function groundOf({ photo, table }: Scene, size: Size): Promise<Sharp> {
  const { width, height } = size;
  if (table && !tables.has(width)) tables.set(width, sharp(drawing(size, WOOD)).png().toBuffer());
  if (table) return sharp(await tables.get(width));
  if (!photo) return sharp({ create: { width, height, channels: 3, background: PLAIN_TABLE } });
  const { left, top, side } = guideSquare(size);
  const surround = { left, top, right: width - side - left, bottom: height - side - top };
  return sharp(photo)
    .resize(side, side)
    .extend({ ...surround, extendWith: 'mirror' });
}

/** The scene without its hand, as red, green and blue bytes. */
export async function stillOf(scene: Scene, size: Size): Promise<Buffer> {
  const layers: OverlayOptions[] = [];
  if (scene.table && scene.photo) layers.push({ input: await cutPiece(scene, size) });
  if (scene.shadow) layers.push({ input: drawing(size, SHADOW) });
  const rgb = await (
    await groundOf(scene, size)
  )
    .composite(layers)
    .removeAlpha()
    .toColourspace('srgb')
    .raw()
    .toBuffer();
  const { gains } = scene;
  return gains ? (rgb.map((level, at) => Math.min(255, Math.round(level * gains[at % 3]!))) as Buffer) : rgb;
}
