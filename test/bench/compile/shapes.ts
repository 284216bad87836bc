import { emptyPatch } from '../../../compiler/patch/create.ts';
import type { Patch, Tab } from '../../../compiler/patch/patch.ts';

class Builder {
  readonly patch = emptyPatch();
  readonly main = this.patch.tabs[0].boxes[0].id;
  tab: Tab = this.patch.tabs[0];
  boxes = 1;
  private wires = 0;

  add(text: string, from?: string): string {
    const id = `b${++this.boxes}`;
    this.tab.boxes.push({ id, text, x: 200 * (this.boxes % 100), y: 50 * Math.floor(this.boxes / 100) });
    if (from) this.wire(from, id);
    return id;
  }

  wire(from: string, to: string, inlet = 0): void {
    this.tab.wires.push({ id: `w${++this.wires}`, from, outlet: 0, to, inlet });
  }
}

/** Each adds its `n`th part to a patch. Their texts differ from part to part. */
const PARTS: Record<string, (patch: Builder, n: number) => void> = {
  voices(patch, n) {
    patch.add(`var x${n}: 0..127`);
    const loop = patch.add('parallel', patch.add(`let k = ${n}`, patch.main));
    patch.wire(patch.add(`next[${1 + (n % 7)}]`, loop), loop);
    patch.add(`tell x${n} = (k + ${n}) mod 128`, patch.add(`prob ${1 + n}, 2`, loop));
    const guard = patch.add('when', loop);
    patch.wire(patch.add(`>= ${n % 128}`, patch.add(`x${n}`)), guard, 1);
    patch.add(`play(x${n}, velocity: ${1 + (n % 127)})`, guard);
  },
  wide(patch, n) {
    if (n === 0) patch.add('cell step: int = 0');
    patch.add(`play(${n % 128}, length: ${1 + n})`, patch.add(`when step = ${n}`, patch.main));
  },
  deep(patch, n) {
    let above = patch.add(`let a0 = ${n}`, patch.main);
    for (let depth = 1; depth < 250; depth++) {
      above = patch.add(`next[${1 + n + depth}]`, patch.add(`let a${depth} = a${depth - 1} + ${n}`, above));
    }
  },
  definitions(patch, n) {
    patch.tab = patch.patch.tabs[0];
    patch.add(`Voice${n}(${n % 128})`, patch.main);
    patch.tab = { id: `t${n + 2}`, boxes: [], wires: [] };
    patch.patch.tabs.push(patch.tab);
    const head = patch.add(`def Voice${n}(pitch)`);
    patch.add(`play(pitch, length: ${1 + n})`, head);
    patch.add(`Voice${n}((pitch + 7) mod 128)`, patch.add(`next[${1 + n}]`, head));
  },
};

export const SHAPES = Object.keys(PARTS);

export function patchOf(shape: string, boxes: number): Patch {
  const builder = new Builder();
  for (let n = 0; builder.boxes < boxes; n++) PARTS[shape](builder, n);
  // As read from a file: a text that was joined from pieces is slower to scan.
  return JSON.parse(JSON.stringify(builder.patch));
}
