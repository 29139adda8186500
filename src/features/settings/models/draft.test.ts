import { expect, test } from 'vitest';
import { LEATHERMATCH, NORMALISATIONS } from '../../../vision/embedding/presets';
import { choicesOf, firstDraft, withPreset } from './draft';

const draftFor = (file, channels = 3) =>
  firstDraft({ file, input: { channels, layout: 'hwc', width: 96 }, output: { name: 'features' } });

test('the form starts from the file, and from the usual normalisation', () => {
  expect(choicesOf(draftFor('net.onnx'))).toEqual({
    ...NORMALISATIONS.imagenet,
    fit: 'crop',
    layout: 'hwc',
    side: 96,
    output: 'features',
  });
});

test("LeatherMatch-AI's file is known by its name, also as a second download", () => {
  expect(choicesOf(draftFor('leather_model (1).onnx'))).toMatchObject(LEATHERMATCH);
});

test('a grey model gets one value for each field', () => {
  expect(withPreset(draftFor('grey.onnx', 1), 'clip')).toMatchObject({
    mean: ['0.4492'],
    deviation: ['0.2686'],
  });
});
