// Writes small ONNX files, so that tests of other people's models need no Python and no fixtures.

const varint = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)]);
const number = (field, value) => [field << 3, ...varint(value)];
const message = (field, bytes) => [...varint((field << 3) | 2), ...varint(bytes.length), ...bytes];
const text = (field, value) => message(field, [...new TextEncoder().encode(value)]);

const FLOAT = 1;
export const UINT8 = 2;

function tensor(field, name, shape, type = FLOAT) {
  const sizes = shape.flatMap((size) =>
    message(1, typeof size === 'string' ? text(2, size) : number(1, size)),
  );
  return message(field, [
    ...text(1, name),
    ...message(2, message(1, [...number(1, type), ...message(2, sizes)])),
  ]);
}

const attribute = (name, kind, value) => message(5, [...text(1, name), ...value, ...varint(20 << 3), kind]);
const integers = (name, values) =>
  attribute(
    name,
    7,
    values.flatMap((value) => number(8, value)),
  );
const node = (operator, inputs, output, attributes = []) =>
  message(1, [
    ...inputs.flatMap((input) => text(1, input)),
    ...text(2, output),
    ...text(4, operator),
    ...attributes,
  ]);

/** What becomes of the pooled picture: itself, or one of the ways in which a model can be useless. */
const ENDINGS = {
  sound: node('Identity', ['pooled'], 'cells'),
  constant: [...node('Exp', ['pooled'], 'positive'), ...node('Sign', ['positive'], 'cells')],
  random: node('RandomUniformLike', ['pooled'], 'cells'),
  notFinite: [...node('Sub', ['pooled', 'pooled'], 'zero'), ...node('Div', ['zero', 'zero'], 'cells')],
};

/** Its vector is the mean of each channel in cells of `cell` pixels, channel by channel and row by row. */
export function tinyModel({
  shape = [1, 3, 32, 32],
  hwc = false,
  cell = 8,
  type = FLOAT,
  ending = 'sound',
  flat = true,
} = {}) {
  const graph = [
    ...node('Cast', ['pixels'], 'floats', attribute('to', 2, number(3, FLOAT))),
    ...node('Transpose', ['floats'], 'planes', integers('perm', hwc ? [0, 3, 1, 2] : [0, 1, 2, 3])),
    ...node('AveragePool', ['planes'], 'pooled', [
      ...integers('kernel_shape', [cell, cell]),
      ...integers('strides', [cell, cell]),
    ]),
    ...ENDINGS[ending],
    ...node(flat ? 'Flatten' : 'Identity', ['cells'], 'features'),
    ...text(2, 'tiny'),
    ...tensor(11, 'pixels', shape, type),
    ...tensor(12, 'features', flat ? [shape[0], 'length'] : [shape[0], 'c', 'rows', 'columns']),
  ];
  return Uint8Array.from([...number(1, 8), ...message(7, graph), ...message(8, number(2, 17))]);
}
