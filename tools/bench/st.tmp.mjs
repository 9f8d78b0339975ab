import { background, withCancel } from '@ctx/core';
import { query } from '@ctx/pg';
import { startPostgres } from '@ctx/servers';
import pg from 'pg';
import {subscribe} from 'node:diagnostics_channel';
import { throughput } from './src/sampling.ts';
await using server = await startPostgres();
const pool = new pg.Pool({ connectionString: server.url, max: 10 });
let socks=0; subscribe('net.client.socket',()=>socks++);
for (const loser of ['SELECT 1','SELECT count(*) FROM generate_series(1, 2000)']) for (const lanes of [1,4]) {const out={true:[],false:[]};for(let r=0;r<8;r++) for (const c of [false,true]){socks=0;
const v=await throughput(lanes,200,async()=>{using ctx=withCancel(background);const both=[query(ctx,pool,'SELECT 1'),query(ctx,pool,loser)];await Promise.race(both);if(c)ctx.cancel();await Promise.allSettled(both)});out[c].push(`${v|0}/${socks}`)};console.log(lanes,loser,'\n',out.false.join(' '),'\n',out.true.join(' '))}
await pool.end();
