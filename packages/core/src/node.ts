export { current, currentSignal, runWith } from './node/current.ts';
export { runAsRequest } from './node/run-as-request.ts';
export { withShutdown } from './node/shutdown.ts';
export { ignoreUnhandledCancellations } from './node/unhandled.ts';
