import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(__dirname, '../..');

/** Builds the command afresh in a scratch folder, so that the tests never run a stale one. */
export function useLineside() {
  mkdirSync(join(ROOT, 'test-output'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, 'test-output', 'cli-'));
  beforeAll(() => {
    const tsc = require.resolve('typescript/bin/tsc');
    execFileSync(process.execPath, [tsc, '-p', join(ROOT, 'server'), '--noCheck', '--outDir', folder]);
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    write: (name, text) => writeFileSync(join(folder, name), text),
    lineside: (...words) =>
      spawnSync(process.execPath, ['server/cli/main.js', ...words], { cwd: folder, encoding: 'utf8' }),
  };
}
