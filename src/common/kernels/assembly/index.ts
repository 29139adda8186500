// AssemblyScript. Pictures and tables are passed as addresses, and the caller reserves all memory.

export { readMeans } from './block-means';
export { dotRows } from './dots';
export { buildHuffman, HUFFMAN_BYTES } from './huffman';
export { paintMeans } from './paint';
export { filterAndTranspose, halve, mixChannels, sumBends } from './pixels';
export { unstuff } from './unstuff';
export { sampleTurned } from './turn';
