import type { Page } from 'playwright-core';
import { eventually } from '../harness.ts';

export const store = (page: Page) => page.getByRole('table', { name: 'Store' });
export const why = (page: Page) => page.getByRole('region', { name: 'Why' });
export const cell = (page: Page, name: string, unit: number) =>
  store(page).locator(`tr[data-row="${name}"] td[data-unit="${unit}"]`).first();
export const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
export const position = (page: Page) => page.locator('.transport-position span').innerText();

/** The cells of a row that are in view, up to the newest unit. */
export function row(page: Page, name: string): Promise<string[]> {
  return store(page).locator(`tbody tr[data-row="${name}"] td[data-look]`).allTextContents();
}

export function rowNames(page: Page): Promise<string[]> {
  return store(page)
    .locator('tr[data-row]')
    .evaluateAll((rows) => rows.map((element) => element.getAttribute('data-row')));
}

export async function stepTo(page: Page, unit: number): Promise<void> {
  const from = Number((await position(page)).match(/\d+/)?.[0] ?? -1);
  for (let next = from; next < unit; next++) await page.keyboard.press('F10');
  await eventually(() => position(page)).toBe(`unit ${unit}`);
}

export async function playPast(page: Page, unit: number): Promise<void> {
  await eventually(async () => Number((await position(page)).replace('unit ', ''))).toBeGreaterThan(unit);
}

export async function setNumber(page: Page, label: string, value: number): Promise<void> {
  await page.getByRole('textbox', { name: label }).fill(String(value));
  await page.keyboard.press('Enter');
}
