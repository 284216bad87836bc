import { grouped } from '../../runtime/tree/numerals.ts';
import { breachOf } from '../catalogue/declaration-box.ts';
import { SETTING_RULES, SETTINGS } from '../catalogue/settings.ts';
import { type Diagnostic, type Outcome, refusal } from '../diagnostics/diagnostic.ts';
import { LIMITS } from '../limits.ts';
import { isRecord, parseJson, versionProblem } from '../syntax/json.ts';
import { mendTabs } from './mend.ts';
import { DEFAULT_SETTINGS, PATCH_FORMAT, PATCH_VERSION, type Patch } from './patch.ts';

/** A patch is flat; this leaves room for fields of later versions. */
const DEEPEST = 64;

/** Opens a `.talea` file. What its boxes say is not judged here, and fields that it does not know are kept. */
export function readPatch(text: string): Outcome<Patch> {
  const { value: saved, diagnostics } = parseJson(text, DEEPEST);
  if (saved === undefined) return { diagnostics };
  if (!isRecord(saved) || saved.format !== PATCH_FORMAT) {
    return refusal(`this is not a Talea patch, which has "format": "${PATCH_FORMAT}"`);
  }
  const problem = versionProblem(saved.version, PATCH_VERSION, 'patch') ?? shapeProblem(saved);
  if (problem) return refusal(problem);
  const warnings: Diagnostic[] = [];
  const tabs = mendTabs(saved.tabs as Record<string, unknown>[], warnings);
  return {
    value: { ...DEFAULT_SETTINGS, ...saved, format: PATCH_FORMAT, version: PATCH_VERSION, tabs },
    diagnostics: warnings,
  };
}

function shapeProblem(saved: Record<string, unknown>): string | undefined {
  for (const setting of SETTINGS) {
    const breach = setting in saved ? breachOf(SETTING_RULES[setting], saved[setting]) : undefined;
    if (breach) return breach;
  }
  for (const field of ['title', 'description']) {
    if (field in saved && typeof saved[field] !== 'string') return `the ${field} must be words in quotes`;
  }
  if (!Array.isArray(saved.tabs)) return 'the patch has no list of `tabs`';
  let boxes = 0;
  for (const [position, tab] of saved.tabs.entries()) {
    if (!isRecord(tab) || !Array.isArray(tab.boxes)) return `tab ${position + 1} has no list of \`boxes\``;
    if (!Array.isArray(tab.wires ?? [])) return `the \`wires\` of tab ${position + 1} are not a list`;
    const broken = ((tab.wires ?? []) as unknown[]).findIndex((wire) => !isWire(wire));
    if (broken >= 0) {
      return `wire ${broken + 1} of tab ${position + 1} needs box ids in \`from\` and \`to\`, and port numbers from 0`;
    }
    boxes += Math.max(1, tab.boxes.length);
  }
  return boxes > LIMITS.boxes
    ? `the patch has more than ${grouped(LIMITS.boxes)} boxes, which is the limit`
    : undefined;
}

function isWire(wire: unknown): boolean {
  const isPort = (port: unknown = 0): boolean =>
    Number.isInteger(port) && Number(port) >= 0 && Number(port) < LIMITS.boxes;
  return (
    isRecord(wire) &&
    typeof wire.from === 'string' &&
    typeof wire.to === 'string' &&
    isPort(wire.outlet) &&
    isPort(wire.inlet)
  );
}

/** Indented JSON with keys in a fixed order and a line for each box and wire, so that an edit shows as a small diff. */
export function writePatch(patch: Patch): string {
  const tabs = patch.tabs.map((tab) => {
    const boxes = tab.boxes.map((box) => {
      const placed = { ...box, x: Math.round(box.x) || 0, y: Math.round(box.y) || 0 };
      return inline(placed, ['id', 'text', 'x', 'y', 'width', 'about', 'trailing']);
    });
    const wires = tab.wires.map((wire) => inline(wire, ['id', 'from', 'outlet', 'to', 'inlet']));
    return block(tab, ['id', 'boxes', 'wires'], { boxes: listing('[]', boxes), wires: listing('[]', wires) });
  });
  const order = ['format', 'version', 'title', 'description', ...SETTINGS, 'tabs', 'score'];
  return `${block(patch, order, { tabs: listing('[]', tabs) })}\n`;
}

/** The known fields in their order, then the others as they came. */
function fields(item: object, order: readonly string[]): [string, unknown][] {
  const rank = (key: string): number => (order.includes(key) ? order.indexOf(key) : order.length);
  return Object.entries(item)
    .filter(([, value]) => value !== undefined)
    .sort(([first], [second]) => rank(first) - rank(second));
}

function inline(item: object, order: readonly string[]): string {
  return `{ ${fields(item, order)
    .map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`)
    .join(', ')} }`;
}

function block(item: object, order: readonly string[], written: Record<string, string>): string {
  const lines = fields(item, order).map(
    ([key, value]) =>
      `${JSON.stringify(key)}: ${Object.hasOwn(written, key) ? written[key] : JSON.stringify(value, null, 2)}`,
  );
  return listing('{}', lines);
}

function listing(brackets: string, items: readonly string[]): string {
  if (items.length === 0) return brackets;
  return `${brackets[0]}\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n${brackets[1]}`;
}
