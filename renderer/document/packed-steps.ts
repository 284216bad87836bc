import type { Box, Patch, Tab, Wire } from '../../compiler/patch/patch.ts';
import type { DocumentState, Step } from './store.ts';

export type Steps = Pick<DocumentState, 'patch' | 'tab' | 'view' | 'selection' | 'saved' | 'past' | 'future'>;

type PackedStep = Omit<Step, 'patch' | 'selection'> & { patch: number; boxes: string[]; wires: string[] };

/** The steps share most of their boxes, wires and tabs. Each is written once, and then named by its number. */
class Packer {
  readonly parts: string[] = [];
  size = 0;
  private readonly numbers = new Map<object, number>();

  step({ patch, selection, ...rest }: Step): PackedStep {
    const step = { ...rest, patch: this.patch(patch), boxes: [...selection.boxes], wires: [...selection.wires] };
    this.size += JSON.stringify(step).length;
    return step;
  }

  known(patch: Patch | undefined): number | undefined {
    return patch && this.numbers.get(patch);
  }

  private patch(patch: Patch): number {
    const { tabs, score } = patch;
    return this.part(patch, () => ({
      ...patch,
      tabs: tabs.map((tab) =>
        this.part(tab, () => ({ ...tab, boxes: this.list(tab.boxes), wires: this.list(tab.wires) })),
      ),
      score: score ? this.part(score, () => score) : undefined,
    }));
  }

  private list(items: readonly object[]): number {
    return this.part(items, () => items.map((item) => this.part(item, () => item)));
  }

  private part(part: object, flatten: () => unknown): number {
    let number = this.numbers.get(part);
    if (number !== undefined) return number;
    const text = JSON.stringify(flatten());
    this.size += text.length;
    number = this.parts.push(text) - 1;
    this.numbers.set(part, number);
    return number;
  }
}

/** The steps as text. Those furthest from the present are left out once it has about `size` characters. */
export function packSteps({ patch, tab, view, selection, saved, past, future }: Steps, size: number): string {
  const packer = new Packer();
  const present = packer.step({ label: '', patch, tab, view, selection });
  const [before, after]: PackedStep[][] = [[], []];
  for (let back = 1; back <= Math.max(past.length, future.length) && packer.size < size; back++) {
    if (back <= past.length) before.unshift(packer.step(past[past.length - back]));
    if (back <= future.length) after.unshift(packer.step(future[future.length - back]));
  }
  const steps = { present, past: before, future: after, saved: packer.known(saved) };
  return `[${JSON.stringify(steps)},${packer.parts.join(',')}]`;
}

export function unpackSteps(text: string): Steps {
  const [steps, ...parts] = JSON.parse(text);
  const list = once((number): (Box & Wire)[] => parts[number].map((item: number) => parts[item]));
  const tab = once(
    (number): Tab => ({ ...parts[number], boxes: list(parts[number].boxes), wires: list(parts[number].wires) }),
  );
  const patch = once((number): Patch => {
    const { tabs, score } = parts[number];
    return { ...parts[number], tabs: tabs.map(tab), ...(score !== undefined && { score: parts[score] }) };
  });
  const step = ({ boxes, wires, view, ...rest }: PackedStep): Step => ({
    ...rest,
    view,
    patch: patch(rest.patch),
    selection: { boxes: new Set(boxes), wires: new Set(wires) },
  });
  const { label: _, ...present } = step(steps.present);
  const saved = steps.saved === undefined ? undefined : patch(steps.saved);
  return { ...present, saved, past: steps.past.map(step), future: steps.future.map(step) };
}

/** What was shared must be shared again: that is how the editor sees what a step changed. */
function once<Part>(build: (number: number) => Part): (number: number) => Part {
  const built: Part[] = [];
  return (number) => {
    built[number] ??= build(number);
    return built[number];
  };
}
