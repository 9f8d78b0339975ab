import { Dispatcher, FormData } from 'undici';

/**
 * Each copy of undici knows only its own FormData. `fetch` would send any other as
 * "[object FormData]", and a dispatcher would never send it. So this copies any other form into a
 * `FormDataClass`, and returns every other body as it is.
 */
export function convertFormData<Body>(
  body: Body,
  FormDataClass: typeof FormData = FormData,
): Body | FormData {
  const tag = (body as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  if (tag !== 'FormData' || body instanceof FormDataClass) return body;
  const copy = new FormDataClass();
  for (const [name, value] of body as FormData) copy.append(name, value);
  return copy;
}

/**
 * Returns the FormData class that a dispatcher can send. The global dispatcher belongs to Node's
 * own copy of undici if that copy was loaded first, and importing `node:http` is enough to load it.
 */
export function formDataClassOf(dispatcher: Dispatcher): typeof FormData {
  const isFromNodesUndici =
    !((dispatcher as object) instanceof Dispatcher) && 'compose' in dispatcher;
  return isFromNodesUndici ? (globalThis.FormData as unknown as typeof FormData) : FormData;
}
