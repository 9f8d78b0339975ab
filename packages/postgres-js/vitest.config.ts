export { sharedWorkers as default } from '../../vitest.config.ts';
