import { lookUp } from '../expression/names.ts';
import { digest, headOf } from '../program/fingerprint.ts';
import type { Form } from '../program/form.ts';
import type { Program } from '../program/program.ts';

/** Calls are looked through to this depth; a deeper one counts as it is written. */
const DEEPEST_CALL = 200;

/**
 * What a voice sets going when it starts: its calls, locals and loops, and the values that it gives them.
 * These ran once and will not run again, so an edit to them can take effect only by starting the voice anew.
 */
export class Outlines {
  private readonly outlines = new Map<Form, string>();
  private readonly full = new Map<Form, string>();

  constructor(private readonly program: Program) {}

  /** A voice that leaves nothing behind is told apart by its whole text, so that an edit runs it again. */
  ofVoice(form: Form): string {
    return this.of(form, 0) || this.inFull(form);
  }

  /** Its whole text, and the values of the constants in it. */
  inFull(form: Form): string {
    const text = this.full.get(form) ?? digest(form.fingerprint + this.constants(form, form.freeNames));
    this.full.set(form, text);
    return text;
  }

  /** Empty for a form that is over within its unit. */
  private of(form: Form, depth: number): string {
    const outline = this.outlines.get(form) ?? this.draw(form, depth);
    this.outlines.set(form, outline);
    return outline;
  }

  private draw(form: Form, depth: number): string {
    const { kind } = form.process;
    if (form.lasting) return this.inFull(form);
    if (kind === 'next' || kind === 'unless' || kind === 'wait' || kind === 'eventually') return kind;
    const head = headOf(form.process) + this.constants(form, form.ownNames);
    const { callee } = form;
    if (kind === 'replicate' || callee?.recursive || (callee && depth > DEEPEST_CALL)) return digest(head);
    const inner = (callee ? [callee.forms[0]] : form.children)
      .map((child) => this.of(child, depth + 1))
      .filter(Boolean);
    if (inner.length === 0 || (kind === 'parallel' && inner.length === 1)) return inner.join();
    const decides = kind === 'when' || kind === 'absent' || kind === 'sum' || kind === 'prob';
    return digest((decides ? kind : head) + inner.sort().join());
  }

  private constants(form: Form, names: Iterable<string>): string {
    const { globals } = this.program.core;
    const read = [...names].filter((name) => !lookUp(form.names, name) && globals.isConstant(name));
    return JSON.stringify(read.sort().map((name) => globals.constant(name)));
  }
}
