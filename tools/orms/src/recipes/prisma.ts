import { current } from '@ctx/core/node';
import { batchByContext, bind } from '@ctx/pg';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { PrismaClient } from './generated/prisma/client.ts';

export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
pool.on('error', (error) => console.error('idle connection lost', error));
const adapter = new PrismaPg(bind(current, pool));
export const prisma = new PrismaClient({ adapter }).$extends(batchByContext(current));
