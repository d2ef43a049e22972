/**
 * Orders and calls, with the lamp of Alder's start signal out.
 *
 *   101 ►  2RA ──────╫────── B5.3R ──── Birch
 *   Alder        Mill Road
 */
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

const advised = (page: Page, words: string | RegExp): Promise<void> =>
  page.locator('.advice-bar').getByText(words).waitFor();
const slip = (page: Page): Locator => page.getByRole('article', { name: 'Order 1' });

async function breakThing(instructor: Page, thing: string, fault: string): Promise<void> {
  await instructor.getByLabel('What to break').selectOption({ label: thing });
  await press(instructor, `Fire: ${fault}`);
}

async function reportAndCall(driver: Page): Promise<void> {
  await advised(driver, /2RA is dark.*Report it/);
  await driver.keyboard.press('y');
  await driver.getByText('Signal 2RA is dark, or will not clear.').waitFor();
  await driver.keyboard.press('Enter');
  await advised(driver, 'Call your position');
  await driver.keyboard.press('p');
}

/** By the keyboard alone, into a form that must be blank. */
async function readBack(driver: Page, ...particulars: string[]): Promise<void> {
  const fields = slip(driver).getByRole('textbox');
  await fields.first().waitFor();
  for (const field of await fields.all()) expect(await field.inputValue()).toBe('');
  await driver.keyboard.press('o');
  for (const particular of particulars) {
    await driver.keyboard.type(particular);
    await driver.keyboard.press('Tab');
  }
  await driver.keyboard.press('Enter');
}

test('a dispatcher and a driver pass a dark signal by order, which a wrong read-back does not allow', async () => {
  const { page: instructor, code } = await harness.openClass('first-meet');
  const dispatcher = await harness.joinSeat(code, 'Dana', 'dispatcher', TABLET);
  const driver = await harness.joinSeat(code, 'Diego', 'driver:101', TABLET);
  await breakThing(instructor, 'Signal 2RA', 'Signal lamp out');
  await press(dispatcher, 'Accept 101 onto the main track');
  for (const [plate, way] of [
    [3, 'in'],
    [2, 'out'],
  ]) {
    await press(dispatcher, `Signal lever ${plate} to R, eastbound ${way}`);
    await press(dispatcher, `Start ${plate}`);
  }
  await setSpeed(instructor, 16);
  await start(instructor);
  await advised(driver, '2RA is dark');
  await pause(instructor);
  await showing(dispatcher, 'Signal 2RA: clear').waitFor();

  await reportAndCall(driver);
  await dispatcher.getByText('Held at signal 2RA').first().waitFor();
  await press(dispatcher, 'Order for 101');
  await dispatcher
    .getByText('Pass signal 2RA at stop, and run on sight to km 5.3 at up to 30 km/h.')
    .waitFor();
  await dispatcher.getByLabel('speed (km/h)').fill('25');
  await press(dispatcher, 'Give order');

  // On the desk, B would throw the reverser.
  await readBack(driver, '2rb', '5.3', '25');
  await dispatcher.getByRole('row', { name: 'Read back 2RB 5.3 25' }).waitFor();
  expect(await driver.getByRole('slider', { name: 'Reverser' }).getAttribute('aria-valuetext')).toBe(
    'Forward',
  );
  await screenshot(dispatcher, 'order-wrongly-read');
  await press(dispatcher, 'Correct: confirm order 1');
  await dispatcher.getByText('The read-back of order 1 has the wrong signal.').waitFor();
  await advised(driver, 'Wait until the dispatcher confirms it.');
  expect(await slip(driver).getByText('In force').count()).toBe(0);

  await press(dispatcher, 'Wrong: say again order 1');
  await slip(driver).getByText('Your read-back was wrong.').waitFor();
  await screenshot(driver, 'order-said-again');
  await readBack(driver, '2ra', '5,3', '25');
  await press(dispatcher, 'Correct: confirm order 1');
  await slip(driver).getByText('In force').waitFor();
  await advised(driver, 'Order 1: run on sight to km 5.3, at 25 km/h at most.');

  for (const key of 'aaaaaw') await driver.keyboard.press(key);
  await setSpeed(instructor, 4);
  await runUntil(instructor, /^Train 101 at km 1\.[4-9]/);
  expect(await readingOf(driver, 'Speed')).toBeGreaterThan(0);
  expect(await instructor.getByRole('region', { name: 'News' }).innerText()).not.toContain('passed at stop');
  const said = await instructor.getByRole('region', { name: 'Everything said' }).innerText();
  expect(said).toMatch(/is correct.*signal 2RA.*That is wrong.*signal 2RB/s);
});

test('a lone driver gets an order from the automatic dispatcher, and reads it back', async () => {
  const { page: instructor, code } = await harness.openClass('first-meet');
  const driver = await harness.joinSeat(code, 'Diego', 'driver:101');
  await breakThing(instructor, 'Signal 2RA', 'Signal lamp out');
  await setSpeed(instructor, 16);
  await start(instructor);
  await advised(driver, '2RA is dark');
  await pause(instructor);
  await reportAndCall(driver);
  await setSpeed(instructor, 2);
  await start(instructor);

  const words = await slip(driver)
    .getByText(/^Pass signal 2RA/)
    .innerText();
  const [, km = '', kmh = ''] = /to km ([\d.]+) at up to (\d+)/.exec(words) ?? [];
  await readBack(driver, '2RA', km, '5');
  await slip(driver).getByText('Your read-back was wrong.').waitFor();
  await readBack(driver, '2RA', km, kmh);
  await slip(driver).getByText('In force').waitFor();
});

test('a keeper stops every train for a stalled car, has it towed, and gives the all clear', async () => {
  const { page: instructor, code } = await harness.openClass('first-meet');
  const keeper = await harness.joinSeat(code, 'Kim', 'keeper:1', TABLET);
  await breakThing(instructor, 'Crossing Mill Road', 'Vehicle stalls');
  await setSpeed(instructor, 8);
  await start(instructor);
  await advised(keeper, 'A vehicle has stalled');
  await pause(instructor);

  const banner = instructor.getByRole('alert').getByText('Emergency: all trains stop');
  await keeper.getByRole('button', { name: 'Emergency call' }).dblclick();
  await keeper.keyboard.press('d');
  await advised(keeper, 'Make an emergency call');
  for (const key of ['x', 'Enter']) await keeper.keyboard.press(key);
  await banner.waitFor();

  // Every letter of the keeper's switches is in this call.
  const call = '<b>Car</b> stuck, flagged';
  await keeper.keyboard.press('k');
  await keeper.getByLabel('your words').pressSequentially(call);
  await keeper.keyboard.press('Enter');
  await instructor.getByRole('region', { name: 'Everything said' }).getByText(call).waitFor();
  expect(await keeper.getByRole('switch', { checked: true }).allInnerTexts()).toEqual([
    expect.stringContaining('Danger signal'),
  ]);

  await pressInBar(instructor, /^Class/);
  await press(instructor, /^Look through .*Dispatcher/);
  await instructor.keyboard.press('Escape');
  await instructor.getByText('You are watching.').waitFor();
  expect(await instructor.getByRole('button', { name: 'All clear' }).count()).toBe(0);

  await press(keeper, 'Call a tow');
  await advised(keeper, 'The tow is on its way.');
  await setSpeed(instructor, 16);
  await start(instructor);
  await advised(keeper, 'Your danger signal is stopping trains.');
  await keeper.keyboard.press('d');
  await press(keeper, 'All clear');
  await banner.waitFor({ state: 'detached' });
});
