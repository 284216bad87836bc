import { Assembly, ntccPartOf } from '../../compiler/antescofo/building/assembly.ts';
import type { Atom } from '../../compiler/antescofo/score.ts';
import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import type { Built } from '../protocol/score.ts';

const MOST_RECENT = 8;

/** A model that grows during a performance. A message that makes no sense is noted and left out. */
export class LiveBuild {
  private readonly assembly: Assembly;
  private recent: Built['recent'] = [];
  private received = 0;

  constructor(tempo?: number) {
    this.assembly = new Assembly(tempo);
  }

  get complete(): boolean {
    return this.assembly.complete;
  }

  get messages(): number {
    return this.assembly.messages;
  }

  /** Gives nothing for a message that is not meant for the builder. */
  take(atoms: readonly Atom[]): Built['recent'][number] | undefined {
    const message = ntccPartOf(atoms);
    if (!message) return undefined;
    const remark = this.assembly.take(message);
    const problem = remark?.severity === 'error' ? remark.message : undefined;
    const entry = { number: ++this.received, text: excerpt(message.join(' '), 120), problem };
    this.recent = [...this.recent.slice(1 - MOST_RECENT), entry];
    return entry;
  }

  built(): Built {
    return {
      model: this.assembly.model().value,
      complete: this.complete,
      messages: this.messages,
      recent: this.recent,
    };
  }
}
