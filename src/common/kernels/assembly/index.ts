// AssemblyScript. Pictures and tables are passed as addresses, and the caller reserves all memory.

export { dotRows } from './dots';
export { distances, heightsOver, voteForShifts } from './marks';
export {
  addBoxes,
  blurAndTranspose,
  filterAndTranspose,
  halve,
  mixChannels,
  scaleLevels,
  sumBends,
  sumColumns,
} from './pixels';
export { sampleTurned, scatterPixels } from './turn';
