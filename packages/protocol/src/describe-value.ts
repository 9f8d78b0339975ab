/**
 * Describes a bad argument for an error message. An object may hold secrets or fail to print, so only
 * its kind is shown, such as `[object Promise]`.
 */
export function describeValue(value: unknown): string {
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}
