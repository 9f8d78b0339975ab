import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** PEM texts from one throwaway authority. */
export interface Certificates {
  ca: string;
  /** Valid for `localhost` and 127.0.0.1. */
  server: { cert: string; key: string };
  /** Its common name is `postgres`. */
  client: { cert: string; key: string };
}

/** Makes certificates that last a day, with the `openssl` on PATH. */
export function makeCertificates(): Certificates {
  const cwd = mkdtempSync(join(tmpdir(), 'ctx-certificates-'));
  const issue = (name: string, ...extra: string[]) => {
    const request = `req -x509 -days 1 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1`;
    const files = `-subj /CN=${name} -out ${name}.pem -keyout ${name}.key`;
    execFileSync('openssl', [...`${request} ${files}`.split(' '), ...extra], {
      cwd,
      stdio: 'pipe',
    });
    const read = (ending: string) => readFileSync(join(cwd, name + ending), 'utf8');
    return { cert: read('.pem'), key: read('.key') };
  };
  try {
    const signed = ['-CA', 'ca.pem', '-CAkey', 'ca.key', '-addext', 'basicConstraints=CA:FALSE'];
    return {
      ca: issue('ca').cert,
      server: issue('localhost', ...signed, '-addext', 'subjectAltName=DNS:localhost,IP:127.0.0.1'),
      client: issue('postgres', ...signed),
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
