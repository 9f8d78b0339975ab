export { transaction } from './transaction.ts';
export type { Tx } from './tx.ts';
