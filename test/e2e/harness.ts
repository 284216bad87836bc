import type { Browser } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { type Editor, type EditorOptions, launchBrowser, startPage } from './editor.ts';

export { lacksChromium } from '../peers/chromium.ts';

let browser: Promise<Browser> | undefined;

afterAll(async () => {
  await (await browser)?.close();
  browser = undefined;
});

/** An editor for this test alone. The test fails if its page throws or logs an error. */
export async function openEditor(options: EditorOptions = {}): Promise<Editor> {
  browser ??= launchBrowser();
  const editor = await startPage(await browser, options);
  onTestFinished(async ({ task }) => {
    const errors = [...editor.errors];
    if (task.result?.state === 'fail') {
      await editor.screenshot(`failed ${task.name.replace(/\W+/g, ' ').slice(0, 80)}`).catch(() => undefined);
    }
    await editor.close();
    expect(errors).toEqual([]);
  });
  return editor;
}

/** As `expect.poll`, with time enough for a loaded machine. */
export function eventually<Value>(read: () => Value | Promise<Value>) {
  return expect.poll(read, { timeout: 20_000 });
}
