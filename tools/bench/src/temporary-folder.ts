import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function temporaryFolder(): Disposable & { path: string } {
  const path = mkdtempSync(join(tmpdir(), 'ctx-bench-'));
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true }) };
}
