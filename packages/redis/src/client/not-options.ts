// A library that takes "a client or its options", as BullMQ does, sees that a bound client cannot
// connect and takes it for options. Finding no address there, it would dial the default one.

function refuse(): never {
  const problem = 'a client from bind() is being read as connection options';
  const advice = 'give a library that opens connections, such as BullMQ, the ioredis client itself';
  throw new TypeError(`${problem}: ${advice}`);
}

const COPY_TRAP = Symbol('not options');
const THROWING_GETTER: PropertyDescriptor = { get: refuse, enumerable: true };

/** Spreading and `Object.assign` read an own symbol, which JSON and `Object.keys` pass over. */
export function throwWhenCopied(bound: object): void {
  Object.defineProperty(bound, COPY_TRAP, THROWING_GETTER);
}

/** For the libraries that look for the address, or copy with `for…in` as ioredis does. */
export function throwWhenReadAsOptions(prototype: object): void {
  Object.defineProperties(prototype, {
    host: THROWING_GETTER,
    [Symbol.for('nodejs.util.inspect.custom')]: { value: () => 'Bound {}' },
  });
}
