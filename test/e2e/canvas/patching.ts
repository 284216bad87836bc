import type { Locator, Page } from 'playwright-core';

type Spot = { x: number; y: number };

const exactly = (text: string) => new RegExp(`^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`);

export const box = (page: Page, text: string) =>
  page.locator('.canvas-box').filter({ has: page.locator('.canvas-text', { hasText: exactly(text) }) });
export const outlet = (page: Page, text: string, port = 0) => box(page, text).locator('.canvas-port.source').nth(port);
export const inlet = (page: Page, text: string, port = 0) => box(page, text).locator('.canvas-port.target').nth(port);
export const wire = (page: Page, label: string) => page.getByRole('img', { name: label, exact: true });
export const callout = (page: Page) => page.locator('.canvas-callout');
export const texts = (page: Page) => page.locator('.canvas-box .canvas-text').allTextContents();
export const selected = (page: Page) => page.locator('.canvas-box[data-selected] .canvas-text').allTextContents();

/** The wires in sight, in their order: `main → play(C4)`. */
export const wires = (page: Page) =>
  page.locator('.react-flow__edge').evaluateAll((edges) => edges.map((edge) => edge.getAttribute('aria-label')));

export async function middleOf(target: Locator, across = 0, down = 0): Promise<Spot> {
  const { x, y, width, height } = (await target.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  return { x: x + width / 2 + across, y: y + height / 2 + down };
}

export async function cornerOf(target: Locator): Promise<Spot> {
  const { x, y } = (await target.boundingBox()) ?? { x: 0, y: 0 };
  return { x: Math.round(x), y: Math.round(y) };
}

/** Leaves the button down. */
export async function pull(page: Page, from: Locator | Spot, to: Locator | Spot): Promise<void> {
  const [start, end] = await Promise.all([from, to].map((spot) => ('x' in spot ? spot : middleOf(spot))));
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 4, start.y + 4);
  await page.mouse.move(end.x, end.y, { steps: 3 });
}

export async function drag(page: Page, from: Locator | Spot, to: Locator | Spot): Promise<void> {
  await pull(page, from, to);
  await page.mouse.up();
}

/** Types over whatever the open box holds. */
export async function enter(page: Page, text: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Box text' }).fill(text);
  await page.keyboard.press('Enter');
}

/** Makes each box with N, wired to the one before. */
export async function chain(page: Page, ...boxes: string[]): Promise<void> {
  for (const text of boxes) {
    await page.keyboard.press('n');
    await enter(page, text);
  }
}

export async function boxAt(page: Page, { x, y }: Spot, text: string): Promise<void> {
  await page.keyboard.press('Escape');
  await page.mouse.dblclick(x, y);
  await enter(page, text);
}
