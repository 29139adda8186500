import type { Page } from '@playwright/test';
import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { approvePiece, expectAnswer, sample, startOrder } from './support/scanning';
import { stage, useStagedCamera } from './support/stage';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

test.use({ installs: false });

/** The keys carry their own times, so that a busy machine cannot turn a reader into a typist. */
async function send(page: Page, text: string, ending: string[], pace = 8): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const keys = [...text, ...ending];
  const start = Date.now() - keys.length * pace;
  const sent = keys.flatMap((key, index) =>
    ['keyDown', 'keyUp'].map((type) =>
      session.send('Input.dispatchKeyEvent', {
        type,
        key,
        text: type === 'keyUp' ? '' : ({ Enter: '\r', Tab: '' }[key] ?? key),
        windowsVirtualKeyCode: { Enter: 13, Tab: 9, ' ': 32 }[key],
        timestamp: (start + index * pace) / 1000,
      }),
    ),
  );
  await Promise.all(sent);
}

/** Alt, the character's number on the keypad, and then the character that Windows makes of it. */
async function sendByKeypad(page: Page, text: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const keyboard = page.keyboard;
  for (const character of `${text}\r`) {
    await keyboard.down('Alt');
    for (const digit of String(character.charCodeAt(0)).padStart(3, '0'))
      await keyboard.press(`Numpad${digit}`);
    await keyboard.up('Alt');
    await session.send('Input.dispatchKeyEvent', { type: 'char', text: character });
  }
}

/** As Android's built-in readers do. Both go at once, so that a busy machine puts no pause between them. */
async function insert(page: Page, text: string): Promise<void> {
  await Promise.all([page.keyboard.insertText(text), page.keyboard.press('Enter')]);
}

test('a reader works with a prefix, by keypad and by inserting its text', async ({ page }) => {
  await openWithDemo(page);
  const dialog = page.getByRole('dialog');
  for (const read of [(_, text) => send(page, `]C0${text}`, ['Enter']), sendByKeypad, insert]) {
    await button(page, 'Order').click();
    await expect(page.getByLabel('Order number')).toBeFocused();
    await read(page, 'PO-7');
    for (const code of ['DEMO-01', 'DEMO-02']) {
      await read(page, code);
      await expect(button(page, 'Start the order')).toBeVisible();
      await expect(dialog).toContainText(code);
    }
    await expect(page.getByLabel('Order number')).toHaveValue('PO-7');
    await page.keyboard.press('Escape');
    await expect(dialog).toBeHidden();
  }
  // From now on, inserted text is heard even where the screen has no field.
  await page.reload();
  await button(page, 'Order').waitFor();
  await expect(page.getByLabel('Barcode', { exact: true })).toBeFocused();
  await insert(page, 'PO-9');
  await expect(page.getByLabel('Order number')).toHaveValue('PO-9');
});

test('a reader fills the order form with any ending, and picks a pattern only by its whole code', async ({
  page,
}) => {
  await openWithDemo(page);
  const [number, quantity] = [page.getByLabel('Order number'), page.getByLabel('Quantity')];
  const start = button(page, 'Start the order');
  const openForm = async () => {
    await button(page, 'Order').click();
    await expect(number).toBeFocused();
  };

  for (const ending of [['Enter'], ['Tab'], ['Enter', 'Tab'], ['Tab', 'Enter']]) {
    await openForm();
    await send(page, 'PO 7', ending);
    await send(page, 'EMO-02', ending);
    await expect(
      page.getByRole('alert').filter({ hasText: 'No pattern has this code: EMO-02' }),
    ).toBeVisible();
    await send(page, 'DEMO-01', ending);
    await expect(start).toBeFocused();
    await send(page, ' DEMO- 02', ending);
    await expect(page.getByRole('dialog')).toContainText('DEMO-02');
    await expect(number).toHaveValue('PO 7');
    await expect(quantity).toHaveValue('');
    await page.keyboard.press('Escape');
  }

  await test.step('a person’s keys do what they always did', async () => {
    await openForm();
    await send(page, 'PO-8', ['Tab'], 200);
    await expect(quantity).toBeFocused();
    await send(page, '12', ['Enter'], 200);
    await send(page, 'emo-02', ['Enter'], 200);
    await expect(page.getByText('No pattern has this code: emo-02')).toBeVisible();
    await send(page, 'demo-02', ['Enter'], 200);
    await expect(start).toBeFocused();
    await page.keyboard.press('Space');
    await expect(page.getByRole('button', { name: /Order PO-8 DEMO-02 0 of 12/ })).toBeVisible();
  });
});

test('a ticket offers its order, and presses nothing', async ({ page }) => {
  await openWithDemo(page);
  const dialog = page.getByRole('dialog');
  const bar = (name: RegExp) => page.getByRole('button', { name });
  await button(page, 'Order').focus();

  await test.step('a new number, and then its pattern', async () => {
    await send(page, 'PO-1', ['Enter']);
    await expect(page.getByLabel('Order number')).toHaveValue('PO-1');
    await send(page, 'DEMO-01', ['Enter']);
    await button(page, 'Start the order').click();
    await expect(bar(/Order PO-1 DEMO-01/)).toBeVisible();
    await page.locator('input[type=file]').first().setInputFiles(sample('DEMO-01'));
    await approvePiece(page);
    await expectAnswer(page, 'Pass');
    await send(page, 'po-1', ['Tab']);
    await expect(page.getByText('Order PO-1 is already open.')).toBeVisible();
  });

  await test.step('a pattern’s code replaces the open order only at a tap', async () => {
    await send(page, 'DEMO-02', ['Tab', 'Enter'], 300);
    await expect(dialog).toContainText('Order PO-1 is open.');
    await expect(button(page, 'Start the order')).toBeVisible();
    await expect(page.getByLabel('Order number')).toHaveValue('');
    await send(page, 'PO-2', ['Enter']);
    await button(page, 'Start the order').click();
    await expect(bar(/Order PO-2 DEMO-02/)).toBeVisible();
  });

  await test.step('a known number goes on, and another dialog hears nothing', async () => {
    await send(page, 'PO-1', ['Enter']);
    await button(page, 'Go on with this order').click();
    await bar(/Order PO-1 DEMO-01/).click();
    await button(page, 'Close the order').focus();
    await send(page, 'PO 3', ['Enter', 'Enter']);
    await expect(button(page, 'Close the order')).toBeFocused();
    await expect(dialog).toHaveCount(1);
  });
});

test('at a station, a ticket is offered during an alarm, and the alarm stays', async ({ page }) => {
  await useStagedCamera(page);
  await openWithDemo(page);
  await stage(page, { table: {} });
  await page.getByRole('link', { name: 'Station' }).click();
  await button(page, 'Order').click();
  await startOrder(page, { number: 'PO-1', code: 'DEMO-01' });
  await button(page, 'Start').click();
  await expect(page.getByText('Lay the first piece down')).toBeVisible();
  await stage(page, { photo: sample('DEMO-05'), table: {} });
  await button(page, 'Dismiss').focus();
  await send(page, 'PO 2', ['Enter', 'Enter']);
  await expect(page.getByLabel('Order number')).toHaveValue('PO 2');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('alertdialog')).toBeVisible();
  await button(page, 'Dismiss').press('Enter');
  await expect(page.getByRole('alertdialog')).toBeHidden();
});
