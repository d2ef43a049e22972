/** Each seat worked from the keyboard; the trainees' seats in practice rooms. */
import type { Locator, Page } from 'playwright-core';
import { Harness, screenshot, setSpeed, start, TABLET, topBar } from './harness';
import { readingOf, runUntil, showing } from './watching';

let harness: Harness;
beforeAll(async () => {
  harness = await Harness.start();
});
afterEach(async () => {
  await harness.closePages();
  expect(harness.errors.splice(0)).toEqual([]);
});
afterAll(() => harness.stop());

async function type(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

async function tabTo(page: Page, control: Locator): Promise<void> {
  for (let presses = 0; presses < 60; presses++) {
    await page.keyboard.press('Tab');
    if (await control.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`Tab does not reach ${control.toString()}`);
}

const overflows = (page: Page): Promise<boolean> =>
  page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return scrollWidth > innerWidth || scrollHeight > innerHeight;
  });

test('a driver starts and stops by keys, and is told why a command is refused', async () => {
  const page = await harness.openPractice('first-meet', 'driver:101', TABLET);
  await page.getByText('101 is not on the line yet.').waitFor();
  await setSpeed(page, 16);
  await start(page);
  await page.getByText(/You may go|stopped short/).waitFor();
  await setSpeed(page, 2);

  await type(page, 'f', ...'aaaaa', ...'www');
  await page.waitForFunction(() => Number(document.querySelector('.cab-speed')?.textContent) >= 5);
  await type(page, 'b');
  await page.getByText('The reverser moves only at a stand.').waitFor();
  // The refused handle springs back.
  await page.locator('[aria-label=Reverser][aria-valuetext=Forward]').waitFor();

  await type(page, 'Backspace');
  await page.getByText('Press it again (Backspace) to release it.').waitFor();
  expect(await readingOf(page, 'Speed')).toBe(0);
  expect(await overflows(page)).toBe(false);
});

test('a keeper changes crossing and lowers its gates by keys', async () => {
  const page = await harness.openPractice('first-meet', 'keeper:1', TABLET);
  await showing(page, /Mill Road.*gates up/).waitFor();
  await type(page, '2');
  await page.getByRole('tabpanel', { name: 'Quarry Lane' }).waitFor();
  await type(page, 'g');
  await setSpeed(page, 8);
  await runUntil(page, /Quarry Lane.*gates down/);

  await type(page, '1');
  await page.getByRole('tabpanel', { name: 'Mill Road' }).waitFor();
  expect(await page.getByRole('switch', { name: 'Gates by hand' }).isChecked()).toBe(false);
  expect(await overflows(page)).toBe(false);
});

test('a dispatcher accepts a train and sets a route by keys, at any of twelve stations', async () => {
  const page = await harness.openPractice('rush-hour', 'dispatcher', TABLET);
  await page.getByText('6 to accept').waitFor();
  await type(page, 'a');
  await page.getByText('5 to accept').waitFor();

  await setSpeed(page, 4);
  await start(page);
  await page.getByText('Needed for 101').waitFor();
  await type(page, 'j');
  expect(await page.locator('.lever-plate.chosen').getAttribute('aria-label')).toContain('Birch west');

  await type(page, ...Array<string>(20).fill('ArrowRight'), 'p', 'r', 's');
  await showing(page, 'Signal lever 23, lamp R: lit').waitFor();
  await showing(page, 'Points lever 23, lamp R: lit').waitFor();
  const plate = await page.getByRole('group', { name: 'Lever plate 23' }).boundingBox();
  expect(plate?.x).toBeGreaterThanOrEqual(0);
  expect(plate?.x).toBeLessThanOrEqual(TABLET.width - (plate?.width ?? 0));
  expect(await overflows(page)).toBe(false);
});

test("the dispatcher's diagram is still engraved after another picture has gone and the window is resized", async () => {
  const page = await harness.openPractice('first-meet', 'dispatcher');
  await page.getByRole('tab', { name: 'Order pad' }).click();
  await page.waitForFunction(() => document.querySelectorAll('.stage canvas').length === 1);
  await page.setViewportSize(TABLET);
  const blackShare = await page.evaluate(async (widthPx) => {
    const canvas = document.querySelector<HTMLCanvasElement>('.stage canvas');
    while (canvas && canvas.width > widthPx) await new Promise(requestAnimationFrame);
    for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    const pixels = canvas?.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
    const colours = new Uint32Array(Uint8Array.from(pixels).buffer);
    return colours.filter((colour) => colour === 0xff000000).length / colours.length;
  }, TABLET.width);
  await screenshot(page, 'dispatcher-resized');
  expect(blackShare).toBeLessThan(0.05);
});

test('an instructor starts the exercise, fires a fault and repairs it by keys', async () => {
  const { page } = await harness.openClass('first-meet', TABLET);
  await tabTo(page, page.getByLabel('What to break'));
  await page.keyboard.type('Station');
  await tabTo(page, page.getByRole('button', { name: 'Fire: Carrier lost' }));
  await type(page, 'Enter');
  await tabTo(page, topBar(page).getByRole('button', { name: 'Start' }));
  await type(page, 'Enter');
  await page.getByText('Alder west: the field station is not heard').waitFor();

  await tabTo(page, page.getByRole('button', { name: /^Repair/ }));
  await type(page, 'Enter');
  await page.getByText('None is running or waiting.').waitFor();
  expect(await overflows(page)).toBe(false);
});
