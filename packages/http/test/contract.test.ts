import { describe } from 'vitest';
import { contextContract } from './contract.ts';
import { frameworks, oldestFrameworks } from './frameworks.ts';

describe.each([...frameworks, ...oldestFrameworks])('%s over %s', contextContract);
