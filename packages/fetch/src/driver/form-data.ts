import { Dispatcher, FormData } from 'undici';

/**
 * Each copy of undici knows only its own FormData. `fetch` would send any other as
 * "[object FormData]", and a dispatcher would never send it.
 */
export function adoptFormData<Body>(body: Body, Kind: typeof FormData = FormData): Body | FormData {
  const tag = (body as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  if (tag !== 'FormData' || body instanceof Kind) return body;
  const copy = new Kind();
  for (const [name, value] of body as FormData) copy.append(name, value);
  return copy;
}

/**
 * The FormData that a dispatcher can send. The global dispatcher belongs to Node's own copy of
 * undici if that was loaded first, which importing `node:http` is enough for.
 */
export function formDataOf(dispatcher: Dispatcher): typeof FormData {
  const isNodes = !((dispatcher as object) instanceof Dispatcher) && 'compose' in dispatcher;
  return isNodes ? (globalThis.FormData as unknown as typeof FormData) : FormData;
}
