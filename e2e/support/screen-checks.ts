import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** Each check returns its findings in words, so that one run lists those of every screen. */
export async function axeFaults(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return violations.map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 120)}`);
}

/** The page or the screen scrolls sideways, or text has been pushed past the edge. */
export function overflows(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const frames = [
      document.documentElement,
      ...document.querySelectorAll('main, header, dialog, [role=radiogroup], nav'),
    ];
    const scrolling = frames.filter(
      (frame) => frame.scrollWidth > frame.clientWidth + 1 && frame.clientWidth > 0,
    );
    return scrolling.map(
      (frame) =>
        `${frame.localName} "${frame.textContent.slice(0, 30)}" is ${frame.scrollWidth} px wide in ${frame.clientWidth}`,
    );
  });
}

/** A switch or radio button is as large as the label that works it. */
export function smallTargets(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const controls = document.querySelectorAll('a[href], button, input, select, textarea, summary');
    return [...controls].flatMap((control) => {
      const target = control.closest('label') ?? control;
      const { width, height } = target.getBoundingClientRect();
      if (!control.checkVisibility() || Math.round(Math.min(width, height)) >= 48) return [];
      const name = control.ariaLabel ?? target.textContent.trim();
      return `${control.localName} "${name.slice(0, 40)}" is ${Math.round(width)} x ${Math.round(height)} px`;
    });
  });
}
