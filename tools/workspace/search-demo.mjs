#!/usr/bin/env node
// The `search-demo` command. It runs the demo from its sources, because an install from a git URL
// cannot build anything when install scripts are off.
const loader = new URL('./register-sources.mjs', import.meta.url).href;
await import(loader);
// The supervisors of the embedded servers are Node processes of their own.
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --import=${loader}`.trim();
await import('../../apps/search-demo/src/cli.ts');
