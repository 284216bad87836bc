import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { textToPatch } from '../../../compiler/convert/text-to-patch.ts';
import { writePatch } from '../../../compiler/patch/file.ts';
import type { Editor } from '../editor.ts';
import { eventually, openEditor } from '../harness.ts';

export function patchFile(model: string): string {
  const { value, diagnostics } = textToPatch(model);
  if (!value) throw new Error(diagnostics[0].message);
  return writePatch(value);
}

/** An editor on a saved patch, `piece.talea`. */
export function openSaved(model: string, files = {}): Promise<Editor> {
  return openEditor({ files: { 'piece.talea': patchFile(model), ...files }, open: 'piece.talea' });
}

export function savedBoxes({ folder }: Editor, name = 'piece.talea') {
  return JSON.parse(readFileSync(join(folder, name), 'utf8')).tabs.flatMap((tab) => tab.boxes);
}

export function box(page: Page, text: string) {
  return page.locator('.canvas-box').filter({ has: page.getByText(text, { exact: true }) });
}

export async function typeBox(page: Page, text: string) {
  await page.getByRole('textbox', { name: 'Box text' }).waitFor();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
  await box(page, text).waitFor();
}

/** Makes a chain of boxes under another. */
export async function addUnder(page: Page, parent: string, ...texts: string[]) {
  await page.keyboard.press('Escape');
  await page.keyboard.press('f');
  await box(page, parent).click();
  for (const text of texts) {
    await page.keyboard.press('n');
    await typeBox(page, text);
  }
}

export async function retype(page: Page, old: string, text: string) {
  await box(page, old).click();
  await page.keyboard.press('Enter');
  await page.getByRole('textbox', { name: 'Box text' }).fill(text);
  await page.keyboard.press('Enter');
  await box(page, text).waitFor();
}

export async function expectTitle(page: Page, title: string) {
  await eventually(() => page.title()).toBe(`${title} – Talea`);
}

export async function exportAs(editor: Editor, ending: string, name: string) {
  const { page } = editor;
  await page.keyboard.press('ControlOrMeta+E');
  await page.getByRole('dialog', { name: 'Export' }).getByText(ending, { exact: true }).click();
  await page.getByRole('button', { name: 'Export…' }).click();
  await editor.chooseFile(name);
  await page.getByText(`Exported “${name}${ending}”.`).waitFor();
}

export function storeRow(page: Page, name: string) {
  return page.locator(`tr[data-row="${name}"] td[data-unit]`);
}

export async function stepUnits(page: Page, count: number) {
  for (let unit = 0; unit < count; unit++) {
    await page.keyboard.press('F10');
    await page.locator(`tr[data-row] td[data-unit="${unit}"][data-state]`).first().waitFor();
  }
}
