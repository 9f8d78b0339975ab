// `npm start`: installs what the demo needs and runs it in this process.
import { install } from './install.mjs';

/**
 * npm passes a SIGTERM on to the shell that runs the script. Some shells, such as Debian's, then die
 * without passing it further, and all that this process sees is a new parent.
 */
function stopWithParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid !== parent) process.kill(process.pid, 'SIGTERM');
  }, 100).unref();
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.prependOnceListener(signal, () => {
      // A second signal would cut the demo's shutdown short.
      clearInterval(watch);
      if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    });
  }
}

if (process.env.npm_lifecycle_event === 'start') stopWithParent();
await install('demo');
process.env.DATA_DIR ||= '.data';
await import('./search-demo.mjs');
