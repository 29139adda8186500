import { expect, type Page } from '@playwright/test';

export const NOWHERE = 'no-such-screen';
export const NOT_FOUND = /^(No such page|Sayfa bulunamadı)$/;

function push(page: Page, route: string): Promise<void> {
  return page.evaluate((path) => {
    history.pushState(null, '', new URL(path, document.baseURI));
    dispatchEvent(new PopStateEvent('popstate'));
  }, route);
}

function closeToasts(): void {
  for (const close of document.querySelectorAll<HTMLElement>(
    '[aria-live=polite] > [role] > button:last-child',
  ))
    close.click();
}

/**
 * Opens a route, and loads the app only if it must, since each load starts the engine.
 * The detour keeps the last screen and its toasts from passing for the new one's.
 */
export async function walkTo(page: Page, route: string): Promise<void> {
  if (page.url() === 'about:blank') return void (await page.goto(route));
  const heading = page.getByRole('heading', { level: 1 });
  await expect(heading).toBeAttached();
  await push(page, NOWHERE);
  await expect(heading).toHaveText(NOT_FOUND);
  await page.evaluate(closeToasts);
  await push(page, route);
  await expect(heading, `/${route} exists`).not.toHaveText(NOT_FOUND);
}
