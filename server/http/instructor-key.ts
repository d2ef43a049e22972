/** The key is kept in the data folder, so that the instructor's link outlasts a restart. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { newSecret } from '../rooms/secrets';

export const keyFile = (dataDir: string): string => path.join(dataDir, 'instructor-key');

/** Makes one if there is none. Null if the file holds something too weak to be a key, such as nothing. */
export function loadInstructorKey(dataDir: string): string | null {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  try {
    writeFileSync(keyFile(dataDir), `${newSecret()}\n`, { flag: 'wx', mode: 0o600 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  const key = readFileSync(keyFile(dataDir), 'utf8').trim();
  return /^\w{20,200}$/.test(key) ? key : null;
}
