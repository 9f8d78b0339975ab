export { current, runWith } from './node/current.ts';
export { withShutdown } from './node/shutdown.ts';
