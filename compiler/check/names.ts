import type { Definition, Port } from '../../runtime/tree/model.ts';
import type { Origin } from '../../runtime/tree/origin.ts';
import type { NamedThing, Place } from '../compilation.ts';
import type { Report } from '../diagnostics/report.ts';
import type { SourceSpan } from '../diagnostics/source.ts';
import { grown, NONE } from '../grouping.ts';
import type { Found } from './sorts.ts';

/** Up to this many places are compared pair by pair. */
const FEW_PLACES = 16;

/** What a name in an expression stands for. */
export interface Meaning {
  thing: NamedThing;
  sort: Found;
  /** The indexes of a family; 0 otherwise. */
  dimensions: number;
  /** It lives in the store, so it can be told, chosen and passed by reference. */
  variable: boolean;
  /** Whether `:=` may change it. For a `var` parameter, that depends on what each call passes. */
  cell?: boolean;
  /** The value of a constant, where it is a number that is easy to work out. */
  number?: number;
}

export interface Callee {
  thing: NamedThing;
  definition: Definition;
  parameters: Meaning[];
}

export function plainValue(thing: NamedThing, sort: Found): Meaning {
  return { thing, sort, dimensions: 0, variable: false, cell: false };
}

/** The names in force at a point of a model, and everywhere that each has been used. */
export class Names {
  readonly globals = new Map<string, Meaning>();
  readonly definitions = new Map<string, Callee>();
  readonly ports = new Map<string, { thing: NamedThing; direction: Port['direction'] }>();
  private readonly things: NamedThing[] = [];
  private readonly inner = new Map<string, Meaning | undefined>();
  /** What each name that was entered meant until then. */
  private readonly hidden: (Meaning | undefined)[] = [];
  private readonly merged = new Map<NamedThing, NamedThing>();

  constructor(private readonly report: Report) {}

  /** `node` is the part of the tree that says the name. */
  create(kind: NamedThing['kind'], node: { name: string }, at: Origin): NamedThing {
    const thing: NamedThing = { name: node.name, kind, at, places: NONE };
    this.things.push(thing);
    this.mention(thing, this.report.nameSpans.get(node));
    return thing;
  }

  mention(thing: NamedThing, span: SourceSpan | undefined): void {
    if (!span || span.source.file !== undefined) return;
    const { start, end, source } = span;
    thing.places = grown(thing.places, source.box === undefined ? { start, end } : { box: source.box, start, end });
  }

  find(name: string): Meaning | undefined {
    return this.inner.get(name) ?? this.globals.get(name);
  }

  enter(meaning: Meaning): void {
    this.hidden.push(this.inner.get(meaning.thing.name));
    this.inner.set(meaning.thing.name, meaning);
  }

  /** Names are left in the opposite order to that of entering. */
  leave(meaning: Meaning): void {
    this.inner.set(meaning.thing.name, this.hidden.pop());
  }

  inForce(): string[] {
    return [...[...this.inner.keys()].filter((name) => this.inner.get(name)), ...this.globals.keys()];
  }

  /** Makes two things one for the editor: a name that a shared box gets along its wires is the name above it. */
  merge(thing: NamedThing, into: NamedThing): void {
    const [from, to] = [this.rootOf(thing), this.rootOf(into)];
    if (from !== to) this.merged.set(from, to);
  }

  /** Every named thing, each place once. */
  finish(): NamedThing[] {
    for (const thing of this.merged.keys()) {
      const root = this.rootOf(thing);
      for (const place of thing.places) root.places = grown(root.places, place);
    }
    const things = this.things.filter((thing) => !this.merged.has(thing));
    for (const thing of things) thing.places = withoutRepeats(thing.places);
    return things;
  }

  private rootOf(thing: NamedThing): NamedThing {
    let root = thing;
    for (let above = this.merged.get(root); above; above = this.merged.get(root)) root = above;
    // All on the way then lead straight there, or many wires into one box would make one long chain.
    for (let step = thing; step !== root; ) {
      const above = this.merged.get(step) ?? root;
      this.merged.set(step, root);
      step = above;
    }
    return root;
  }
}

/** A shared box is checked once for each way into it, so its places come more than once. */
function withoutRepeats(places: Place[]): Place[] {
  if (places[0]?.box === undefined || !mayRepeat(places)) return places;
  return [...new Map(places.map((place) => [`${place.start} ${place.box}`, place])).values()];
}

function mayRepeat(places: readonly Place[]): boolean {
  if (places.length > FEW_PLACES) return new Set(places.map(({ box }) => box)).size < places.length;
  for (let later = 1; later < places.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      if (places[earlier].start === places[later].start && places[earlier].box === places[later].box) return true;
    }
  }
  return false;
}
