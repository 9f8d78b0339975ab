import module from 'node:module';

// Node 20 has only `register`, which later versions deprecate.
if (module.registerHooks) module.registerHooks(await import('./source-hooks.mjs'));
else module.register('./source-hooks.mjs', import.meta.url);
