export { batchByContext } from './batch-by-context.ts';
export { bind } from './bind.ts';
export { bindDriver } from './bind-driver.ts';
export { configure } from './configure.ts';
export type { Db } from './db.ts';
export { listen } from './listen.ts';
export { query } from './query.ts';
export { rows } from './rows.ts';
export { withClient } from './with-client.ts';
