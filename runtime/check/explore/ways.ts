import type { Model } from '../../tree/model.ts';
import type { Process } from '../../tree/process.ts';
import { bodiesOf } from '../../tree/process-parts.ts';
import type { Constants } from '../constants.ts';

const MANY = Number.POSITIVE_INFINITY;

/**
 * Counts the different ways in which a process can go, over all its future. Copies that go the same way do what one
 * of them does alone, so no more than this many copies can ever be told apart.
 */
export class WayCounter {
  private readonly bodies: Map<string, Process>;
  private readonly counts = new Map<Process, number>();
  /** The definitions that can lead to a choice. */
  private readonly choosing = new Set<string>();
  private readonly calling = new Set<string>();

  constructor(
    model: Model,
    private readonly constants: Constants,
  ) {
    this.bodies = new Map(model.definitions.map(({ name, body }) => [name, body]));
    for (let before = -1; before < this.choosing.size; ) {
      before = this.choosing.size;
      for (const { name, body } of model.definitions) if (this.chooses(body)) this.choosing.add(name);
    }
  }

  waysOf(process: Process): number {
    let ways = this.counts.get(process);
    if (ways === undefined) {
      ways = this.chooses(process) ? this.count(process) : 1;
      this.counts.set(process, ways);
    }
    return ways;
  }

  private chooses(process: Process): boolean {
    if (process.kind === 'call') return this.choosing.has(process.name);
    if (process.kind === 'choose' || process.kind === 'eventually') return true;
    if ('branches' in process && (process.binder || process.branches.length > 1)) return true;
    return bodiesOf(process).some((part) => this.chooses(part));
  }

  private count(process: Process): number {
    const ways = bodiesOf(process).map((part) => this.waysOf(part));
    switch (process.kind) {
      case 'sum':
      case 'prob': {
        const members = process.binder ? (this.constants(process.binder.over)?.length ?? MANY) : 1;
        return Math.max(1, members) * ways.reduce((total, each) => total + each, 0);
      }
      case 'call': {
        if (this.calling.has(process.name)) return MANY;
        this.calling.add(process.name);
        const called = this.waysOf(this.bodies.get(process.name) as Process);
        this.calling.delete(process.name);
        return called;
      }
      case 'choose':
      case 'eventually':
      case 'replicate':
      case 'par':
        return MANY;
      default:
        return ways.reduce((total, each) => total * each, 1);
    }
  }
}
