// Preloaded into the demo, to report its heap on request.
import { heapUsed } from '@ctx/testing';

let reports = 0;
process.on('SIGUSR2', () => {
  void heapUsed().then((bytes) => console.error(`heap ${++reports}: ${bytes} bytes`));
});
