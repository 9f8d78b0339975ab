import {
  DROPPED_BY_CURRENT,
  DROPPED_EVERYWHERE,
  DROPPED_STREAMS,
  testOnlyRequests,
} from './only-requests.ts';

testOnlyRequests(
  [process.execPath],
  [...DROPPED_EVERYWHERE, ...DROPPED_BY_CURRENT, ...DROPPED_STREAMS],
);
