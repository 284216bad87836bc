import { type Model, type Property, TREE_FORMAT, TREE_VERSION } from '../../../runtime/tree/model.ts';
import type { Origin } from '../../../runtime/tree/origin.ts';
import type { Diagnostic, Outcome } from '../../diagnostics/diagnostic.ts';
import { compileFormula } from '../../fragments.ts';
import { DEFAULT_SETTINGS } from '../../patch/patch.ts';
import type { Atom, Place } from '../score.ts';
import { BuildError, NTCC_ADDRESS, NtccBuilder } from './builder.ts';

/** The `/ntcc` part of a message, which in a score follows whatever routes it: `osc msg /ntcc/par`. */
export function ntccPartOf(atoms: readonly Atom[]): Atom[] | undefined {
  const start = atoms.findIndex((atom) => typeof atom === 'string' && NTCC_ADDRESS.test(atom));
  return start < 0 ? undefined : atoms.slice(start);
}

/** Makes a model of a stream of messages. */
export class Assembly {
  private readonly builder = new NtccBuilder();

  constructor(private readonly tempo: number = DEFAULT_SETTINGS.tempo) {}

  get complete(): boolean {
    return this.builder.complete;
  }

  get messages(): number {
    return this.builder.messages;
  }

  /** Takes what `ntccPartOf` gives. Says what is wrong with the message, or surprising about it. */
  take([address, ...values]: readonly Atom[], place?: Place): Diagnostic | undefined {
    const at = { text: [address, ...values].join(' '), ...place };
    const { complete, messages } = this.builder;
    try {
      this.builder.receive(String(address), values, place);
      if (address === '/ntcc/property') this.checkLastProperty();
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      return { severity: 'error', message: error.message, at };
    }
    if (this.builder.messages === 1 && messages > 1) {
      return { severity: 'warning', message: 'A second /ntcc starts the process afresh.', at };
    }
    if (!complete || address === '/ntcc/property') return undefined;
    return { severity: 'warning', message: 'The process was complete, so what begins here runs beside it.', at };
  }

  /** The model so far, with a warning for each form that is still open. Nothing before `/ntcc`. */
  model(): Outcome<Model> {
    if (this.builder.messages === 0) return { diagnostics: [] };
    const model = { ...this.declarations(), main: this.builder.process() };
    const properties = this.builder.properties.flatMap((at, index): Property[] => {
      const formula = compileFormula(at.text, model).value;
      return formula ? [{ name: `property_${index + 1}`, formula, at }] : [];
    });
    const diagnostics = this.builder.unfinished.map(
      (at: Origin): Diagnostic => ({
        severity: 'warning',
        message: `Nothing ends this ${at.text}, so it ends with the score.`,
        at,
      }),
    );
    return { value: { ...model, properties }, diagnostics };
  }

  private declarations(): Model {
    const { variables } = this.builder;
    const empty = { constants: [], ports: [], definitions: [], properties: [] };
    const main = { kind: 'skip', at: { text: 'skip' } } as const;
    return {
      format: TREE_FORMAT,
      version: TREE_VERSION,
      ...DEFAULT_SETTINGS,
      tempo: this.tempo,
      ...empty,
      variables,
      main,
    };
  }

  private checkLastProperty(): void {
    const { properties } = this.builder;
    const { value, diagnostics } = compileFormula(properties[properties.length - 1].text, this.declarations());
    if (value) return;
    properties.pop();
    throw new BuildError(`This property cannot be read: ${diagnostics[0].message}`);
  }
}
