import { expect, type Page } from '@playwright/test';

export const NOWHERE = 'no-such-screen';
export const NOT_FOUND = /^(No such page|Sayfa bulunamadı)$/;

function push(page: Page, route: string): Promise<void> {
  return page.evaluate((path) => {
    history.pushState(null, '', `/${path}`);
    dispatchEvent(new PopStateEvent('popstate'));
  }, route);
}

/** Opens a route without loading the app again. The detour keeps the last screen from passing for the new one. */
export async function walkTo(page: Page, route: string): Promise<void> {
  const heading = page.getByRole('heading', { level: 1 });
  await push(page, NOWHERE);
  await expect(heading).toHaveText(NOT_FOUND);
  await push(page, route);
  await expect(heading, `/${route} exists`).not.toHaveText(NOT_FOUND);
}
