import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Line } from './line.ts';

test('a line behaves as an array under any pushes, shifts and removals', () => {
  const steps = fc.array(fc.oneof(fc.constantFrom('push', 'push', 'shift'), fc.nat(20)));
  const property = fc.property(steps, (script) => {
    const line = new Line();
    const places = [];
    let model = [];
    for (const step of script) {
      if (step === 'push') model.push(places.push(line.push(places.length)) - 1);
      else if (step === 'shift') expect(line.shift()).toBe(model.shift());
      else if (places[step]) {
        expect(line.remove(places[step])).toBe(model.includes(step));
        model = model.filter((value) => value !== step);
      }
      expect(line.size).toBe(model.length);
    }
  });
  fc.assert(property, { seed });
});
