import { demoPhoto } from './support/demo';
import { expect, test } from './support/fixtures';
import { teachPattern } from './support/teach';

const fact = (page, label) => page.getByText(label, { exact: true }).locator('xpath=self::dt/../dd');

test('the health page reports, tests, measures and restarts', async ({ page }) => {
  await teachPattern(page, 'XY-001', demoPhoto('DEMO-01/1.jpg'));
  await page.getByRole('link', { name: 'Health: Ready' }).click();
  await expect(page.getByText('Everything is working')).toBeVisible();
  await expect(fact(page, 'References')).toHaveText('1');
  await expect(fact(page, 'Offline use')).toHaveText('Ready');
  await expect(fact(page, 'Last backup')).toHaveText('Never');

  const [before] = page.workers();
  await page.getByRole('button', { name: 'Restart the engine' }).click();
  await expect(page.getByText('The engine has been restarted.')).toBeVisible();
  await expect.poll(() => page.workers().includes(before)).toBe(false);

  await page.getByRole('button', { name: 'Run the self-test' }).click();
  await expect(page.getByText('Passed')).toHaveCount(3);
  await page.getByRole('button', { name: 'Measure this device' }).click();
  await expect(fact(page, 'A live frame')).toHaveText(/^[1-9][\d,]* ms$/, { timeout: 90_000 });
});

test.describe('without the service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('a model that will not download turns the light red, until a restart finds it', async ({ page }) => {
    await page.route('**/*.onnx', (route) => route.abort());
    await page.goto('match');
    await page.getByRole('link', { name: 'Health: Fault' }).click();
    await expect(
      page.getByRole('alert').filter({ hasText: 'The model has not been downloaded' }),
    ).toBeVisible();
    await page.unrouteAll();
    await page.getByRole('button', { name: 'Restart the engine' }).click();
    await expect(fact(page, 'Engine')).toHaveText('Running');
    await expect(page.getByRole('link', { name: 'Health: Fault' })).toBeHidden();
  });
});
