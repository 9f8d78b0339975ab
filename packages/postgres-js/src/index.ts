export { bind } from './bind.ts';
export { configure } from './configure.ts';
