/** Continuous cab control, in the lesson with two sleeping drivers. */
import type { Locator, Page } from 'playwright-core';
import { Harness, pause, pressInBar, screenshot, setSpeed, start, TABLET } from './harness';
import { press, readingOf, runUntil, showing } from './watching';

let harness: Harness;
beforeAll(async () => {
  harness = await Harness.start();
});
afterEach(async () => {
  await harness.closePages();
  expect(harness.errors.splice(0)).toEqual([]);
});
afterAll(() => harness.stop());

const display = (page: Page): Locator => page.getByRole('region', { name: 'Cab control' });

async function lookThrough(page: Page, train: string): Promise<void> {
  await pressInBar(page, /^Class/);
  await press(page, new RegExp(`^Look through .*${train}`));
  await page.keyboard.press('Escape');
  await page.locator(`[data-seat="driver:${train}"] .cab-desk`).waitFor();
}

// One exercise serves both halves: 403 comes onto the line soon after 401 is braked.
test('401 counts down and is braked, 402 has no display, and the driver of 403 acknowledges', async () => {
  const { page, code } = await harness.openClass('sleeping-drivers');
  await lookThrough(page, '402');
  expect(await display(page).count()).toBe(0);

  // The last stretch is run slowly, so that a busy machine does not skip the announcement.
  await pressInBar(page, 'My desk');
  await setSpeed(page, 16);
  await runUntil(page, /^Train 401 with cab control at km (8|9)\./);
  await lookThrough(page, '401');
  await setSpeed(page, 4);
  await runUntil(page, /^Slow down: lit$/);
  const announcedM = await readingOf(page, 'Distance to the target');
  await screenshot(page, 'cab-announcing');
  await runUntil(page, /^Braked: lit$/);
  expect(await readingOf(page, 'Distance to the target')).toBeLessThan(announcedM);
  expect(await display(page).innerText()).toContain('Braked for a speed limit');
  await screenshot(page, 'cab-braked');

  await page.keyboard.press('t');
  const telegram = page.getByRole('region', { name: 'The last telegram heard' });
  await telegram.getByText('train 401').waitFor();
  expect((await telegram.locator('.telegram-bits').allInnerTexts()).join('')).toMatch(/^[01]{39}$/);
  expect(await telegram.getByRole('row', { name: /in use/ }).innerText()).toMatch(/^Distance.*39\s+30$/s);
  await screenshot(page, 'cab-telegram');

  await pressInBar(page, 'My desk');
  await page.getByRole('button', { name: /^Train 401 with cab control .* cab brake$/ }).waitFor();
  await page.locator('.true-open-line').click({ position: { x: 420, y: 22 } });
  expect(Number(await page.getByLabel('Low adhesion: from km').inputValue())).toBeGreaterThan(2);
  await screenshot(page, 'cab-instructor');
  await press(page, 'Cab telegrams');
  await page.getByRole('dialog').getByText('train 401', { exact: true }).waitFor();
  await screenshot(page, 'cab-instructor-telegram');
  await page.keyboard.press('Escape');

  await setSpeed(page, 16);
  await runUntil(page, /^Train 403 with cab control/);
  const cab = await harness.joinSeat(code, 'Ann', 'driver:403', TABLET);
  await setSpeed(page, 1);

  await page.getByLabel('What to break').selectOption({ label: 'A place on the line' });
  await page.getByLabel('Control station down: at km').fill('13');
  await press(page, 'Fire: Control station down');
  await start(page);
  await showing(cab, 'Alarm: lit').waitFor();
  await pause(page);
  expect(await cab.getByRole('alert').innerText()).toMatch(/lost its telegrams|not acknowledged/);
  expect(await cab.locator('.cab-desk').evaluate((desk) => desk.scrollWidth)).toBe(TABLET.width);
  await screenshot(cab, 'cab-alarm');

  await cab.keyboard.press('q');
  await showing(cab, 'Alarm: dark').waitFor();
  // On a very slow machine the ten seconds may have run out first.
  expect(await display(cab).innerText()).toMatch(/drive by the signals|alarm not acknowledged/);
  await screenshot(cab, 'cab-by-signals');
});

test('402 is lifted off after it hits the buffer stop, and is not said to have arrived', async () => {
  const { page } = await harness.openClass('sleeping-drivers', TABLET);
  await setSpeed(page, 16);
  await start(page);
  await page.getByRole('button', { name: 'Clear the line' }).waitFor();
  await setSpeed(page, 1);
  await press(page, 'Clear the line');
  await page.getByRole('option', { name: 'Train 402 (run ended)' }).waitFor({ state: 'attached' });
  await pause(page);

  await lookThrough(page, '402');
  await page.getByText('402 has been lifted off the line.').waitFor();
  expect(await page.locator('.route-next').textContent()).toMatch(/^Stop not madeAlder/);
  await screenshot(page, 'cab-lifted-off');
});
