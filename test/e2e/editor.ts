import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { findChromium } from '../peers/chromium.ts';
import { ROOT, type RunningEditor, scratchFolder, startEditor } from '../peers/talea.ts';

export interface EditorOptions {
  /** A model as text, opened as `piece.ntcc`. */
  model?: string;
  /** Files for the folder in which Talea starts. */
  files?: Record<string, string | Uint8Array>;
  /** A file to open: one of `files`, or a whole path. */
  open?: string;
  /** Leaves the welcome screen open. */
  welcome?: boolean;
  theme?: 'light' | 'dark';
  size?: [width: number, height: number];
  /** The folders of an earlier start, to start again in them. */
  folder?: string;
  home?: string;
  env?: NodeJS.ProcessEnv;
  /** Another build of the `talea` command. */
  program?: string;
  /** Device pixels to a pixel of the page. */
  scale?: number;
}

export interface Editor {
  page: Page;
  host: RunningEditor;
  /** Where Talea started, and where its file dialog opens. */
  folder: string;
  /** What the page threw or logged as an error. */
  errors: string[];
  /** Runs an action by its title, through the command palette. */
  command(title: string): Promise<void>;
  /** Shows a panel by its title. */
  panel(title: string): Promise<void>;
  /** Answers the open file dialog. */
  chooseFile(name: string): Promise<void>;
  /** Writes `test-results/NAME.png`. */
  screenshot(name: string): Promise<string>;
  close(): Promise<void>;
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: ['--autoplay-policy=no-user-gesture-required'] });
}

/** Starts the built `talea edit` with settings of its own, and loads its page. */
export async function startPage(browser: Browser, options: EditorOptions = {}): Promise<Editor> {
  const { model, theme = 'light', size: [width, height] = [1280, 720] } = options;
  const folder =
    options.folder ?? scratchFolder({ ...options.files, ...(model !== undefined && { 'piece.ntcc': model }) });
  const open = options.open ?? (model === undefined ? undefined : 'piece.ntcc');
  const env = { ...options.env, ...(options.home && { TALEA_HOME: options.home }) };
  const host = await startEditor(open ? [open] : [], { cwd: folder, env, command: options.program });
  const context = await browser.newContext({
    viewport: { width, height },
    colorScheme: theme,
    deviceScaleFactor: options.scale,
  });
  context.setDefaultTimeout(30_000);
  const page = await context.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

  const editor: Editor = {
    page,
    host,
    folder,
    errors,
    async command(title) {
      await page.keyboard.press('ControlOrMeta+K');
      await page.getByPlaceholder('Type a command').fill(title);
      await page.getByRole('dialog').getByRole('option', { name: title }).first().click();
    },
    async panel(title) {
      await page.locator('.dock-tab', { hasText: title }).click();
    },
    async chooseFile(name) {
      await page.getByRole('textbox', { name: 'File name' }).fill(name);
      await page.keyboard.press('Enter');
    },
    async screenshot(name) {
      const path = join(ROOT, 'test-results', `${name}.png`);
      mkdirSync(join(ROOT, 'test-results'), { recursive: true });
      await page.evaluate(() => document.fonts.ready);
      await page.screenshot({ path });
      return path;
    },
    async close() {
      await context.close();
      await host.stop();
    },
  };

  try {
    await page.goto(host.url);
    await page.locator('.frame').waitFor();
    if (!open && !options.welcome && !options.home) {
      await page.getByRole('dialog', { name: 'Welcome' }).getByRole('button', { name: 'Close', exact: true }).click();
    }
  } catch (error) {
    await editor.close();
    throw new Error(`The editor did not load.\n${errors.join('\n')}`, { cause: error });
  }
  return editor;
}
