// Prints what importing a library changed in the globals, the process or its driver.
const [library, driverName] = process.argv.slice(1);
const driver = await import(driverName);

function state() {
  const members = new Map();
  const record = (path, object, depth) => {
    if (Object(object) !== object || depth === 0) return;
    for (const key of Reflect.ownKeys(object)) {
      const { value, get } = Reflect.getOwnPropertyDescriptor(object, key);
      members.set(`${path}.${String(key)}`, get ?? value);
      if (typeof value === 'function' || key === 'prototype')
        record(`${path}.${String(key)}`, value, depth - 1);
    }
  };
  record('global', globalThis, 3);
  record('driver', driver, 3);
  members.set(
    'listeners',
    process
      .eventNames()
      .map((name) => process.listenerCount(name))
      .join(),
  );
  members.set(
    'timers',
    process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length,
  );
  return members;
}

// Node defines some globals on first use.
for (const name of Object.getOwnPropertyNames(globalThis)) Reflect.get(globalThis, name);
state();
const before = state();
await import(library);
const changed = [...state()].filter(([path, value]) => !Object.is(before.get(path), value));
console.log(JSON.stringify(changed.map(([path]) => path)));
