import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { ROOT } from '../../peers/talea.ts';

export const FIGURE = join(ROOT, 'patches', 'interactive-score.talea');

/** The timeline as a user sees it: objects by their names, places by the ruler. */
export function timelineOf(page: Page) {
  const lanes = page.getByRole('region', { name: 'Timeline' });
  const shape = (name: string) => lanes.getByRole('button', { name: new RegExp(` ${name}, `) });
  const centreOf = async (locator): Promise<[number, number]> => {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const rulerAt = async (unit: number) =>
    (await centreOf(page.locator('.score-ruler').getByText(String(unit), { exact: true })))[0];
  const unitWidth = async () => ((await rulerAt(8)) - (await rulerAt(0))) / 8;
  const at = async (unit: number, lane: number): Promise<[number, number]> => [
    (await rulerAt(0)) + unit * (await unitWidth()),
    (await lanes.boundingBox()).y + 33 + 52 * lane,
  ];
  const drag = async (from: [number, number], to: [number, number], release = true) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 4 });
    if (release) await page.mouse.up();
  };
  return {
    shape,
    at,
    drag,
    details: page.getByRole('complementary', { name: 'Details' }),
    /** `units 4 to 8`, or `at unit 4`. */
    dates: async (name: string) => (await shape(name).getAttribute('aria-label')).split(', ')[1],
    async move(name: string, units: number, release = true) {
      const [x, y] = await centreOf(shape(name));
      await drag([x, y], [x + units * (await unitWidth()), y], release);
    },
    async relate(from: string, kind: string, to: string) {
      await shape(from).hover();
      await drag(await centreOf(shape(from).locator('..').locator('.score-link')), await centreOf(shape(to)));
      await page.getByRole('menuitem', { name: `${from} ${kind} ${to}` }).click();
    },
    async stepTo(unit: number) {
      const playhead = page.getByRole('img', { name: /^Playhead/ });
      const now =
        (await playhead.count()) === 0 ? -1 : Number((await playhead.getAttribute('aria-label')).split(' ').at(-1));
      for (let next = now + 1; next <= unit; next++) {
        await page.keyboard.press('F10');
        await page.getByRole('img', { name: `Playhead at unit ${next}`, exact: true }).waitFor();
      }
    },
  };
}
