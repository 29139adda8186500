/** `paint` gives a grey, or red, green and blue. */
export function painted(width, height, paint) {
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let i = 0; i < width * height; i++) {
    const value = paint(i % width, Math.floor(i / width));
    data.set(Array.isArray(value) ? value : [value, value, value], i * 4);
  }
  return { width, height, data };
}

export function cosine(a, b) {
  const dot = (left, right) => left.reduce((sum, value, i) => sum + value * right[i], 0);
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}
