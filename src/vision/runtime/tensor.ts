import { inWorkspace } from '../../common/kernels/workspace';

interface TensorForm {
  layout: 'chw' | 'hwc';
  mean: readonly number[];
  deviation: readonly number[];
}

/** Planes of 0 to 255, one for each of the model's channels, as its input tensor. */
export function toTensor(planes: Float32Array[], { layout, mean, deviation }: TensorForm): Float32Array {
  const [channels, area] = [planes.length, planes[0]!.length];
  const tensor = new Float32Array(channels * area);
  inWorkspace(({ kernels, put, view }) => {
    for (const [channel, plane] of planes.entries()) {
      const at = put(plane);
      kernels.scaleLevels(at, area, 1 / (255 * deviation[channel]!), mean[channel]! / deviation[channel]!);
      const scaled = view(Float32Array, at, area);
      if (layout === 'chw') tensor.set(scaled, channel * area);
      else for (let i = 0; i < area; i++) tensor[i * channels + channel] = scaled[i]!;
    }
  });
  return tensor;
}
