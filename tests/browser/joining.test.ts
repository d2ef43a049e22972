import type { Page } from 'playwright-core';
import { closeBriefing, Harness, pickLesson, pressInBar, start, topBar, waitForClock } from './harness';
import { clockOf, press } from './watching';

let harness: Harness;
beforeAll(async () => {
  harness = await Harness.start();
});
afterEach(async () => {
  await harness.closePages();
  expect(harness.errors.splice(0)).toEqual([]);
});
afterAll(() => harness.stop());

const seatOf = (page: Page): Promise<string | null> => page.locator('.shell-seat').getAttribute('data-seat');
const lever = (page: Page, name: string, pressed: boolean): Promise<void> =>
  page.getByRole('button', { name, pressed }).waitFor();

test('a reload gives the same seat back, with its levers as they were left', async () => {
  const { page: instructor, code } = await harness.openClass('first-meet');
  const page = await harness.joinSeat(code, 'Dana', 'dispatcher');
  await press(page, 'Points lever 3 to R, siding');
  await press(page, 'Accept 101 onto the main track');
  await page.getByText('1 to accept').waitFor();

  await page.reload();
  await lever(page, 'Points lever 3 to R, siding', true);
  expect(await seatOf(page)).toBe('dispatcher');
  expect(await topBar(page).innerText()).toContain('Dana');
  expect(await page.getByRole('dialog').count()).toBe(0);
  await instructor.getByRole('button', { name: 'Class 1/1' }).waitFor();
});

test('a lost connection is shown to the trainee and the instructor, and mends itself', async () => {
  const { page: instructor, code } = await harness.openClass('first-meet');
  const page = await harness.joinSeat(code, 'Kim', 'keeper:1');
  const flag = page.getByRole('switch', { name: 'Flag the road' });
  await flag.waitFor();

  await page.context().setOffline(true);
  const banner = page.getByRole('alert').filter({ hasText: 'Connection lost' });
  await banner.waitFor();
  await instructor.getByRole('button', { name: 'Class 0/1' }).waitFor();

  await page.context().setOffline(false);
  await banner.waitFor({ state: 'detached' });
  await flag.click();
  await page.getByText('On: you are stopping cars').waitFor();
  expect(await seatOf(page)).toBe('keeper:1');
  harness.excuse(/ERR_INTERNET_DISCONNECTED/);
});

test('a restart and the next lesson keep the code and the names, and can rotate the seats', async () => {
  const { page: instructor, code } = await harness.openClass('first-meet');
  const dana = await harness.joinSeat(code, 'Dana', 'dispatcher');
  const kim = await harness.joinSeat(code, 'Kim', 'keeper:1');
  await start(instructor);
  await waitForClock(dana, '08:00:01');

  await pressInBar(instructor, 'Lesson');
  await press(instructor, 'Restart this lesson');
  await dana.getByText('Waiting for the instructor').waitFor();
  expect([await clockOf(dana), await seatOf(dana)]).toEqual(['08:00:00', 'dispatcher']);

  await topBar(instructor).getByText('Not started').waitFor();
  await pressInBar(instructor, 'Lesson');
  await pickLesson(instructor, 'parted-train');
  await instructor.getByLabel('Rotate the seats').check();
  await press(instructor, 'Go to this lesson');
  for (const page of [instructor, dana, kim]) await topBar(page).getByText('The missing tail').waitFor();

  // A new job brings its own briefing.
  await closeBriefing(dana);
  expect(await seatOf(dana)).not.toBe('dispatcher');
  expect(await seatOf(dana)).not.toBe(await seatOf(kim));
  expect(await topBar(dana).innerText()).toContain('Dana');
  expect(await topBar(kim).innerText()).toContain('Kim');
  expect(await instructor.locator('.shell-code').innerText()).toBe(code);
});

test('a wrong code is explained, and a name that looks like HTML stays text', async () => {
  const { page: instructor, code } = await harness.openClass('first-meet');
  const stranger = await harness.newPage();
  await stranger.goto(`${harness.address}/#/join/${code === 'AAAAAA' ? 'BBBBBB' : 'AAAAAA'}`);
  await stranger.getByText('No class has that code.').waitFor();
  // Chromium logs every answer of 404.
  harness.excuse(/404/);

  const name = '<b>Al</b><img src=x>';
  const page = await harness.joinSeat(code, name, 'dispatcher');
  await pressInBar(instructor, 'Class 1/1');
  expect(await instructor.locator('.shell-member strong').innerText()).toBe(name);
  expect(await topBar(page).innerText()).toContain(name);
  expect(await instructor.locator('img[src=x]').count()).toBe(0);
});
