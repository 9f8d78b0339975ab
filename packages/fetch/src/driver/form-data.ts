import { FormData } from 'undici';

/** undici knows only its own FormData, and would send any other as "[object FormData]". */
export function adoptFormData<Body>(body: Body): Body | FormData {
  const tag = (body as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  if (tag !== 'FormData' || body instanceof FormData) return body;
  const copy = new FormData();
  for (const [name, value] of body as FormData) copy.append(name, value);
  return copy;
}
