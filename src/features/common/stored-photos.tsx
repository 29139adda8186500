import { createMemo, type JSX } from 'solid-js';
import type { Jpeg } from '../../common/bytes';
import { patternThumbnail } from '../../store/library/patterns';
import { referenceImage } from '../../store/library/references';
import { scanImage } from '../../store/records/scans';
import { Photo, type PhotoProps } from '../../ui/photo';
import { ZoomablePhoto } from '../../ui/zoomable-photo';
import { createLive } from './create-live';

type Appearance = Partial<Omit<PhotoProps, 'picture'>>;

export function PatternThumbnail(props: Appearance & { patternId: string }): JSX.Element {
  const picture = createLive(() => props.patternId, patternThumbnail);
  return <Photo alt="" {...props} picture={picture()} />;
}

/** A log that cannot be read leaves its place empty. */
export function ScanThumbnail(props: Appearance & { scanId: string | undefined }): JSX.Element {
  const picture = createLive(
    () => props.scanId ?? '',
    (id) => scanImage(id, 'thumbnail').catch(() => undefined),
  );
  return <Photo alt="" {...props} picture={picture()} />;
}

/** A reference from a light pack has no photo, so its pattern's thumbnail stands in. */
export function createReferencePicture(
  referenceId: () => string,
  patternId: () => string,
): () => Jpeg | undefined {
  const [reference, pattern] = [createMemo(referenceId), createMemo(patternId)];
  return createLive(
    () => [reference(), pattern()] as const,
    async ([id, of]) => (await referenceImage(id, 'photo')) ?? patternThumbnail(of),
  );
}

export function ReferencePhoto(props: { referenceId: string; patternId: string; alt: string }): JSX.Element {
  const picture = createReferencePicture(
    () => props.referenceId,
    () => props.patternId,
  );
  return <ZoomablePhoto picture={picture()} alt={props.alt} />;
}
