import type { JSX } from 'solid-js';
import type { Swatch } from '../../pack/catalogue/records';
import { swatchImage } from '../../store/catalogue/colours';
import { Photo } from '../../ui/photo';
import { createLive } from './create-live';

/** A colour's swatch, or its place while it has none. */
export function SwatchPhoto(props: { swatch: Swatch | null }): JSX.Element {
  const picture = createLive(
    () => props.swatch?.hash,
    async (hash) => (hash ? await swatchImage({ hash }, 'thumbnail') : undefined),
  );
  return <Photo alt="" picture={picture()} />;
}
