import { borrowWorkspace, type Workspace } from '../../common/kernels/workspace';
import { readJpeg } from '../formats/jpeg';
import { turnUpright } from '../orientation';
import { MAX_PHOTO_PIXELS, sniffPhoto } from '../photo-header';
import type { Raster } from '../raster';
import { displayP3ToSrgb } from '../srgb';
import { meansReader, type MeansReader } from './block-means';
import { layoutOf, type Layout } from './layout';
import { colourSpaceOf } from './profile';

function pictureReader(
  workspace: Workspace,
  layout: Layout,
  header: Uint8Array,
  size: number,
): MeansReader | null {
  const colourSpace = colourSpaceOf(layout.profile);
  if (!colourSpace || layout.width * layout.height > MAX_PHOTO_PIXELS) return null;
  const { orientation } = readJpeg(header);
  const read = meansReader(workspace, layout, size);
  return (soFar) => {
    const raster = read(soFar);
    if (raster && colourSpace === 'display-p3') displayP3ToSrgb(raster);
    return raster && turnUpright(raster, orientation);
  };
}

/**
 * A camera's JPEG at an eighth of its size, upright and in sRGB. Each pixel is the mean that the file
 * stores for a block, so the rest is passed over unread: much faster than a browser's smallest decode.
 *
 * Null if that would leave a short side under `leastSide`, and for anything unusual or damaged, which
 * is left to a full decoder. `arriving` gives ever more of the file's `size` bytes, always from the first.
 */
export async function decodeEighth(
  arriving: AsyncIterable<Uint8Array>,
  size: number,
  leastSide: number | Promise<number>,
): Promise<Raster | null> {
  const workspace = borrowWorkspace();
  try {
    let read: MeansReader | null | undefined;
    for await (const soFar of arriving) {
      if (read === undefined) {
        const layout = sniffPhoto(soFar) === 'jpeg' ? layoutOf(soFar) : null;
        if (!layout || layout.start > soFar.length) continue;
        if (Math.min(layout.width, layout.height) < 8 * (await leastSide)) return null;
        read = pictureReader(workspace, layout, soFar.subarray(0, layout.start), size);
      }
      const raster = read && read(soFar);
      if (raster !== undefined) return raster;
    }
    return null;
  } finally {
    workspace.giveBack();
  }
}
