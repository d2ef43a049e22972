/**
 * Four people work one freight train westward out of Cedar.
 *
 *   Birch ──── section 1 ──┬── section 2 ────╫──── Cedar   ◄ 202
 *                        km 13.9        Quarry Lane, km 15.8
 */
import type { Page } from 'playwright-core';
import { Harness, screenshot, setSpeed } from './harness';
import { clockOf, clockWhenShown, press, readingOf, runUntil, secondsOf, showing } from './watching';

let harness: Harness;
beforeAll(async () => {
  harness = await Harness.start();
});
afterAll(() => harness.stop());

/** Taps a handle's gate at the notch with this engraving. */
async function moveHandle(cab: Page, handle: string, notch: string): Promise<void> {
  const gate = cab.getByRole('slider', { name: handle, exact: true });
  await gate.getByText(notch, { exact: true }).click({ force: true });
  await gate.and(cab.locator(`[aria-valuetext="${notch}"]`)).waitFor();
}

test('four seats work one train, and the section stays occupied when it parts', async () => {
  const { page: instructor, code } = await harness.openClass('first-meet');
  const dispatcher = await harness.joinSeat(code, 'Dana', 'dispatcher');
  const driver = await harness.joinSeat(code, 'Diego', 'driver:202');
  const keeper = await harness.joinSeat(code, 'Kim', 'keeper:1');
  await instructor.getByRole('button', { name: 'Class 3/3' }).waitFor();

  // The levers and the start button do nothing to the lamps while the code line stands still.
  const cleared = 'Signal lever 5, lamp L: lit';
  await press(dispatcher, 'Accept 202 onto the main track');
  await press(dispatcher, 'Signal lever 4 to L, westbound in');
  await press(dispatcher, 'Start 4');
  await press(dispatcher, 'Signal lever 5 to L, westbound out');
  await press(dispatcher, 'Start 5');
  await dispatcher
    .getByRole('group', { name: 'Lever plate 5' })
    .getByText('Control waits its turn')
    .waitFor();
  expect(await showing(dispatcher, 'Signal lever 5, lamp N: lit').count()).toBe(1);
  expect(await showing(dispatcher, cleared).count()).toBe(0);

  const sentAt = await clockOf(dispatcher);
  const litAt = await clockWhenShown(dispatcher, cleared);
  await setSpeed(instructor, 2);
  await runUntil(instructor, /^Traffic Birch–Cedar: westbound/);
  // Two control cycles go out and an indication cycle comes back.
  expect(secondsOf(await litAt()) - secondsOf(sentAt)).toBeGreaterThanOrEqual(3);

  await moveHandle(driver, 'Reverser', 'Forward');
  await moveHandle(driver, 'Brake', 'Off');
  await moveHandle(driver, 'Power', '5');
  await keeper.getByRole('tab', { name: /Quarry Lane/ }).click();
  await showing(keeper, 'East approach relay: Up, no train').waitFor();

  await setSpeed(instructor, 16);
  await runUntil(instructor, /^Train 202 at km 17\.[0-3]/);
  expect(await readingOf(driver, 'Speed')).toBeGreaterThan(20);
  await screenshot(driver, 'driver');

  await setSpeed(instructor, 8);
  await runUntil(instructor, /^Crossing Quarry Lane, truly gates down/);
  await showing(keeper, /^East approach relay: Down/).waitFor();
  await showing(keeper, /Quarry Lane.*lights flashing, gates down/).waitFor();
  expect(await keeper.getByRole('timer', { name: 'Warning time' }).innerText()).not.toBe('00:00');
  await screenshot(keeper, 'keeper');

  await moveHandle(driver, 'Power', '2');
  await instructor.getByRole('button', { name: /^Train 202 at km/ }).click();
  await press(instructor, 'At a place');
  await instructor.getByLabel('passes km').fill('15');
  await press(instructor, 'Arm: Train parts');
  await instructor.getByText('waits for 202 to pass km 15').waitFor();
  await setSpeed(instructor, 16);
  // By km 13 the whole of the front part is well beyond the reader that would have cleared the section.
  await runUntil(instructor, /^Train 202 at km (12\.\d|13\.0), no tail/);

  await showing(dispatcher, 'Birch–Cedar section 1: occupied').waitFor();
  expect(await showing(dispatcher, 'Birch–Cedar section 2: occupied').count()).toBe(1);
  expect(
    await instructor.getByRole('button', { name: /^Train 202 at km 1[45]\.\d, rear part/ }).count(),
  ).toBe(1);
  await screenshot(dispatcher, 'dispatcher');
  await screenshot(instructor, 'instructor');
  expect(harness.errors).toEqual([]);
}, 480_000);
