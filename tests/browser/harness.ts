/** Runs the built server and a Chromium, and walks pages through the lobby as people would. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium, type Browser, type Locator, type Page } from 'playwright-core';
import type { Speed } from '../../shared/protocol';

const ROOT = path.join(__dirname, '../..');
const MAIN = path.join(ROOT, 'dist/server/cli/main.js');
const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
/** Generous: the tests share a small machine with the server and every page. */
const PATIENCE_MS = 60_000;

export const LAPTOP = { width: 1366, height: 768 };
export const TABLET = { width: 1024, height: 768 };

function findChromium(): string {
  const setting = process.env.LINESIDE_CHROMIUM;
  if (setting && !existsSync(setting))
    throw new Error(`LINESIDE_CHROMIUM is ${setting}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const found =
    setting ||
    BROWSER_NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
  if (!found) throw new Error('No Chromium on PATH. Install it, or set LINESIDE_CHROMIUM to its full path.');
  return found;
}

/** Resolves with the instructor's link, once the server has printed it. */
function readLink(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let printed = '';
    server.stdout?.on('data', (chunk: Buffer) => {
      printed += chunk.toString();
      const link = /(http:\S+#\/instructor\/\w+)\n/.exec(printed)?.[1];
      if (link) resolve(link);
    });
    server.once('exit', (code) => reject(new Error(`The server exited with ${code} before it was ready.`)));
  });
}

export const topBar = (page: Page): Locator => page.locator('.shell-bar');
export const pressInBar = (page: Page, name: string | RegExp): Promise<void> =>
  topBar(page).getByRole('button', { name, exact: true }).click();

/** For the instructor's page, or a practice page. */
export async function start(page: Page): Promise<void> {
  await pressInBar(page, /^(Start|Resume)$/);
  await topBar(page).getByRole('button', { name: 'Pause' }).waitFor();
}

export async function pause(page: Page): Promise<void> {
  await pressInBar(page, 'Pause');
  await topBar(page).getByRole('button', { name: 'Resume' }).waitFor();
}

export async function setSpeed(page: Page, speed: Speed): Promise<void> {
  await pressInBar(page, `${speed}×`);
  await topBar(page)
    .getByRole('button', { name: `${speed}×`, exact: true, pressed: true })
    .waitFor();
}

/** Waits until the railway's clock shows this time (`08:03:30`) or later. */
export async function waitForClock(page: Page, clock: string): Promise<void> {
  await page.waitForFunction(
    (due) => (document.querySelector('.shell-clock')?.textContent ?? '') >= due,
    clock,
  );
}

export const closeBriefing = (page: Page): Promise<void> =>
  page.getByRole('button', { name: 'To my seat' }).click();

/** Saves `test-output/NAME.png` and returns its path. */
export async function screenshot(page: Page, name: string): Promise<string> {
  const file = path.join(ROOT, 'test-output', `${name}.png`);
  await page.screenshot({ path: file, animations: 'disabled' });
  return file;
}

/** In the lobby or the seat dialog. Seat ids are `dispatcher`, `keeper:1`, `driver:101`. */
export async function pickSeat(page: Page, seat: string): Promise<void> {
  await page.locator(`input[name=role][value=${seat.split(':')[0]}]`).check();
  if (seat.includes(':')) await page.getByLabel('Which seat').selectOption(seat);
}

export const pickLesson = (page: Page, lesson: string): Promise<void> =>
  page.locator(`input[name=lesson][value=${lesson}]`).check();

export class Harness {
  /** Console errors and uncaught exceptions of every page, requests to other hosts, and the server's own errors. */
  readonly errors: string[] = [];
  /** Such as `http://127.0.0.1:40123`. */
  readonly address: string;

  private constructor(
    readonly instructorLink: string,
    private readonly browser: Browser,
    private readonly stopServer: () => Promise<void>,
  ) {
    this.address = new URL(instructorLink).origin;
  }

  static async start(): Promise<Harness> {
    const executablePath = findChromium();
    if (!existsSync(MAIN)) throw new Error('There is no built server. Run `npm run build` first.');
    const dataDir = mkdtempSync(path.join(tmpdir(), 'lineside-'));
    const server = spawn(process.execPath, [
      MAIN,
      'serve',
      '--host',
      '127.0.0.1',
      '--port',
      '0',
      '--data',
      dataDir,
    ]);
    server.stderr.pipe(process.stderr);
    const exited = once(server, 'exit');
    const stopServer = async (): Promise<void> => {
      server.kill();
      await exited;
      rmSync(dataDir, { recursive: true });
    };
    try {
      const link = await readLink(server);
      const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
      const harness = new Harness(link, browser, stopServer);
      server.stderr.on('data', (chunk: Buffer) => harness.errors.push(`server: ${chunk.toString()}`));
      return harness;
    } catch (error) {
      await stopServer();
      throw error;
    }
  }

  /** A blank page that shares no storage with any other, like another person's computer. */
  async newPage(viewport = LAPTOP): Promise<Page> {
    const context = await this.browser.newContext({ viewport });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('weberror', (failure) => this.errors.push(failure.error().stack ?? failure.error().message));
    context.on('console', (message) => {
      if (message.type() === 'error') this.errors.push(message.text());
    });
    context.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== '127.0.0.1')
        this.errors.push(`Asked for ${request.url()}`);
    });
    return context.newPage();
  }

  /** The instructor's page at its desk, with the exercise not yet started. */
  async openClass(lesson: string, viewport = LAPTOP): Promise<{ page: Page; code: string }> {
    const page = await this.newPage(viewport);
    await page.goto(this.instructorLink);
    await pickLesson(page, lesson);
    await page.getByRole('button', { name: 'Open a class' }).click();
    const code = await page.locator('.shell-join-code').innerText();
    await page.getByRole('button', { name: 'To my desk' }).click();
    return { page, code };
  }

  /** A trainee's page at that seat, with the briefing closed. */
  async joinSeat(code: string, name: string, seat: string, viewport = LAPTOP): Promise<Page> {
    const page = await this.newPage(viewport);
    await page.goto(`${this.address}/#/join/${code}`);
    await page.getByLabel('Your name').fill(name);
    await pickSeat(page, seat);
    await page.getByRole('button', { name: 'Join', exact: true }).click();
    await closeBriefing(page);
    return page;
  }

  /** A practice page at that seat, with the briefing closed and the exercise not yet started. */
  async openPractice(lesson: string, seat: string, viewport = LAPTOP): Promise<Page> {
    const page = await this.newPage(viewport);
    await page.goto(`${this.address}/#/practice`);
    await pickLesson(page, lesson);
    await pickSeat(page, seat);
    await page.getByRole('button', { name: 'Take the seat' }).click();
    await closeBriefing(page);
    return page;
  }

  /** Forgets the errors that a test has caused on purpose. */
  excuse(expected: RegExp): void {
    this.errors.push(...this.errors.splice(0).filter((error) => !expected.test(error)));
  }

  /** Open pages go on drawing, so close them between tests. */
  async closePages(): Promise<void> {
    await Promise.all(this.browser.contexts().map((context) => context.close()));
  }

  async stop(): Promise<void> {
    await this.browser.close();
    await this.stopServer();
  }
}
