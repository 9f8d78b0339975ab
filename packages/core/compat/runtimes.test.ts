import { otherRuntimes } from '@ctx/testing';
import { describe } from 'vitest';
import { DROPPED_BY_CURRENT, DROPPED_EVERYWHERE, testOnlyRequests } from '../test/only-requests.ts';

const { Bun, Deno } = otherRuntimes(import.meta.url);

describe('Bun', () => testOnlyRequests(Bun, DROPPED_EVERYWHERE));
describe('Deno', () => testOnlyRequests(Deno, [...DROPPED_EVERYWHERE, ...DROPPED_BY_CURRENT]));
