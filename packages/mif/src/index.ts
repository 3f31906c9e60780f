export type { MifColumn, MifColumnType } from './columns.js';
export { mif } from './format.js';
export { type MifDescriptor, type MifModel, type MifOptions, openMif } from './read/open.js';
export { type MifWriteOptions, writeMif } from './write/write.js';
