import type { Database } from '../database/open.ts';
import type { Settings } from '../settings.ts';
import type { Cache } from './cache.ts';
import type { Replicas } from './replicas.ts';

export interface Services {
  settings: Settings;
  database: Database;
  cache: Cache;
  replicas: Replicas;
}
