import { describe } from 'vitest';
import { frameworks } from './frameworks.ts';
import { responseContract } from './response-contract.ts';

describe.each(frameworks)('%s over %s', responseContract);
