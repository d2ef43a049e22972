/** Ways to watch a page that go by what it shows and by the railway's clock, never by the wall clock. */
import type { Locator, Page } from 'playwright-core';
import { start, topBar } from './harness';

/** A lamp, relay or anything else that says its state in its accessible name. */
export const showing = (page: Page, name: string | RegExp): Locator =>
  page.getByRole('img', { name, exact: true });

export const press = (page: Page, name: string | RegExp): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

export const clockOf = (page: Page): Promise<string> => page.locator('.shell-clock').innerText();

export const secondsOf = (clock: string): number =>
  clock.split(':').reduce((total, part) => total * 60 + Number(part), 0);

export const readingOf = async (page: Page, meter: string): Promise<number> =>
  Number(await page.getByRole('meter', { name: meter, exact: true }).getAttribute('aria-valuenow'));

/** The railway time at which the page first shows something with this name. Call it before that can happen. */
export async function clockWhenShown(page: Page, name: string): Promise<() => Promise<string>> {
  const seen = await page.evaluateHandle((label) => {
    const clock = new Promise<string>((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(`[aria-label="${label}"]`)) return;
        observer.disconnect();
        resolve(document.querySelector('.shell-clock')?.textContent ?? '');
      });
      observer.observe(document.body, { subtree: true, attributes: true, childList: true });
    });
    return { clock };
  }, name);
  return () => seen.evaluate(({ clock }) => clock);
}

/**
 * Runs the exercise until the page has an accessible name that matches, and pauses it.
 * The page presses Pause itself: a round trip through the test could take a railway minute on a busy machine.
 */
export async function runUntil(page: Page, name: RegExp): Promise<void> {
  await start(page);
  await page.waitForFunction(
    (source) => {
      const wanted = new RegExp(source);
      const named = [...document.querySelectorAll('[aria-label]')];
      if (!named.some((element) => wanted.test(element.getAttribute('aria-label') ?? ''))) return false;
      document.querySelector<HTMLElement>('.shell-run')?.click();
      return true;
    },
    name.source,
    { polling: 50, timeout: 180_000 },
  );
  await topBar(page).getByRole('button', { name: 'Resume' }).waitFor();
}
