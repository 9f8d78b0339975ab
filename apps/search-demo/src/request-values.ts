import { isIP } from 'node:net';
import { type Context, createKey, type Key, withValue } from '@ctx/core';

const userIpKey = createKey<string>('userIp');
const requestIdKey = createKey<string>('requestId');

/** The values that travel from the front end to the backends, by header. */
export const propagatedHeaders: Record<string, Key<string>> = {
  'x-user-ip': userIpKey,
  'x-request-id': requestIdKey,
};

export function withUserIp(ctx: Context, ip: string | undefined): Context {
  return ip && isIP(ip) ? withValue(ctx, userIpKey, ip) : ctx;
}

export function userIp(ctx: Context): string | undefined {
  return ctx.value(userIpKey);
}

export function withRequestId(ctx: Context, id: string): Context {
  return withValue(ctx, requestIdKey, id);
}

export function requestId(ctx: Context): string | undefined {
  return ctx.value(requestIdKey);
}
