export { type ConsumeOptions, consume } from './consume.ts';
