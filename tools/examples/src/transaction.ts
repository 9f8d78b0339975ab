// A transaction spans SQL and an HTTP call. When the request ends halfway, the row is rolled back
// and the payment is refunded. Go: `db.BeginTx(ctx, nil)`.
import { createServer } from 'node:http';
import { sleep } from '@ctx/async';
import { background, withCancel, withTimeout } from '@ctx/core';
import { fetch } from '@ctx/fetch';
import { serve } from '@ctx/http';
import { query } from '@ctx/pg';
import { startPostgres } from '@ctx/servers';
import { transaction } from '@ctx/tx';
import pg from 'pg';
import { urlOf } from './loopback.ts';

await using postgres = await startPostgres();
const pool = new pg.Pool({ connectionString: postgres.url });
pool.on('error', () => {}); // An idle connection was lost, as when the server stops.
await query(background, pool, 'CREATE TABLE orders (id int)');

using app = withCancel(background);
const payments = createServer((req, res) => {
  console.log('payments:', req.method, req.url);
  res.end();
});
const served = serve(app, payments, { host: '127.0.0.1' });
const payment = `${await urlOf(payments)}/payments/7`;

using request = withCancel(background);
await transaction(request, pool, async (ctx, tx) => {
  await query(ctx, tx, 'INSERT INTO orders VALUES ($1)', [7]);
  // Added first, because a call that is aborted may still have arrived.
  tx.onRollback((ctx) => fetch(withTimeout(ctx, '30s'), payment, { method: 'DELETE' }));
  await fetch(ctx, payment, { method: 'PUT' });
  request.cancel(); // The client leaves.
  await sleep(ctx, '1h');
}).catch((error) => console.log('order failed:', error.message));

console.log('orders:', (await query(app, pool, 'SELECT * FROM orders')).rowCount);
app.cancel();
await Promise.all([served, pool.end()]);

// Output:
// payments: PUT /payments/7
// payments: DELETE /payments/7
// order failed: context canceled
// orders: 0
