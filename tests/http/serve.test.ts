import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BadInput } from '../../server/cli/bad-input';
import { serve } from '../../server/cli/serve';
import { keyFile, loadInstructorKey } from '../../server/http/instructor-key';
import { startServer } from '../../server/http/server';
import { say } from '../../shared/texts';

jest.mock('../../server/http/server', () => ({ startServer: jest.fn() }));
const real = jest.requireActual('../../server/http/server');

const host = '127.0.0.1';
let dataDir;

beforeEach(() => {
  dataDir = mkdtempSync(join(tmpdir(), 'lineside-'));
  startServer.mockReset().mockRejectedValue(new Error('This test should not get as far as listening'));
});
afterEach(() => {
  jest.restoreAllMocks();
  rmSync(dataDir, { recursive: true });
});

async function complaintOf(options) {
  const error = await serve({ port: 0, host, dataDir, ...options }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(BadInput);
  return error.message;
}

describe("the instructor's key", () => {
  test('is made once for each folder, and only its owner can read it', () => {
    const folder = join(dataDir, 'new', 'folder');
    const key = loadInstructorKey(folder);
    expect(key).toMatch(/^[A-Za-z0-9]{24}$/);
    expect(loadInstructorKey(folder)).toBe(key);
    expect(loadInstructorKey(dataDir)).not.toBe(key);
    if (process.platform !== 'win32') expect(statSync(keyFile(folder)).mode & 0o777).toBe(0o600);
  });

  test.each(['', 'short', 'long enough, but with spaces in it'])('is refused when it is %j', async (text) => {
    writeFileSync(keyFile(dataDir), text);
    expect(await complaintOf()).toBe(say('serve.bad-key', { file: keyFile(dataDir) }));
    expect(readFileSync(keyFile(dataDir), 'utf8')).toBe(text);
  });
});

describe('bad input', () => {
  test('a data folder that is a file, or whose key cannot be read', async () => {
    const file = join(dataDir, 'file');
    writeFileSync(file, '');
    expect(await complaintOf({ dataDir: file })).toBe(say('serve.bad-data', { dir: file, cause: 'EEXIST' }));
    mkdirSync(keyFile(dataDir));
    expect(await complaintOf()).toContain('--data');
  });

  test('a port that is taken', async () => {
    startServer.mockImplementation(real.startServer);
    const holder = createServer();
    await new Promise((resolve) => holder.listen(0, host, resolve));
    const { port } = holder.address();
    try {
      expect(await complaintOf({ port })).toBe(say('serve.port-taken', { port }));
    } finally {
      holder.close();
    }
  });

  test.each([
    ['EACCES', 'serve.port-forbidden'],
    ['EADDRNOTAVAIL', 'serve.bad-host'],
    ['ENOTFOUND', 'serve.bad-host'],
  ])('%s from the system', async (code, key) => {
    startServer.mockRejectedValue(Object.assign(new Error(code), { code }));
    expect(await complaintOf({ port: 80 })).toBe(say(key, { port: 80, host }));
  });

  test('an empty host, which Node would take for every interface', async () => {
    expect(await complaintOf({ host: '' })).toBe(say('serve.bad-host', { host: '' }));
  });
});

test('serve prints links that work, outlives a stray error, and stops on a signal', async () => {
  startServer.mockImplementation(real.startServer);
  const handlers = {};
  for (const method of ['on', 'once'])
    jest.spyOn(process, method).mockImplementation((event, handler) => (handlers[event] = handler));
  const log = jest.spyOn(console, 'log').mockImplementation(() => undefined);
  const logError = jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const exited = new Promise((resolve) => jest.spyOn(process, 'exit').mockImplementation(resolve));

  await serve({ port: 0, host, dataDir });
  const [instructorLink, classLink] = log.mock.calls[0][0].match(/http:\S+/g);
  try {
    const key = loadInstructorKey(dataDir);
    expect(instructorLink).toBe(`${classLink}#/instructor/${key}`);
    handlers.uncaughtException(new Error('stray'));
    expect(logError).toHaveBeenCalledTimes(1);
    const reply = await fetch(`${classLink}api/classes`, { headers: { Authorization: `Bearer ${key}` } });
    expect(await reply.json()).toEqual([]);
  } finally {
    handlers.SIGTERM();
  }
  expect(await exited).toBe(0);
});
