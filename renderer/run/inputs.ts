import type { Control } from '../../compiler/compilation.ts';
import type { InputValue } from '../../runtime/tree/unit.ts';
import { command } from './command.ts';
import { useRun } from './store.ts';

/** Gives an input to the next unit, as a button does. */
export function giveInput(name: string, value: InputValue): void {
  void command({ kind: 'give', name, value });
}

/** Gives an input to every unit from now, as a slider does; `undefined` lets go. */
export function holdInput(name: string, value: InputValue | undefined): void {
  const others = Object.entries(useRun.getState().held).filter(([other]) => other !== name);
  useRun.setState({ held: Object.fromEntries(value === undefined ? others : [...others, [name, value]]) });
  void command({ kind: 'hold', name, value: value ?? null });
}

/** Without a port, every input port hears it. */
export function strikeKey(pitch: number, velocity = 100, port?: string): void {
  void command({ kind: 'midi', port, message: { kind: 'on', channel: 1, pitch, velocity } });
}

export function releaseKey(pitch: number, port?: string): void {
  void command({ kind: 'midi', port, message: { kind: 'off', channel: 1, pitch } });
}

/** A slider or toggle stays where the user put it, until its box gives it another start or range, or is gone. */
export function holdControls(controls: readonly Control[], before: readonly Control[]): void {
  const { held } = useRun.getState();
  const holding = controls.filter(({ kind }) => kind === 'slider' || kind === 'toggle');
  for (const name of Object.keys(held)) if (!holding.some(({ input }) => input === name)) holdInput(name, undefined);
  for (const { kind, input, start, min, max, gives } of holding) {
    const old = before.find((control) => control.input === input);
    const redrawn = old && (old.start !== start || old.min !== min || old.max !== max || old.gives !== gives);
    const off = gives === 'bool' ? false : min;
    if (redrawn || !Object.hasOwn(held, input)) holdInput(input, start ?? (kind === 'toggle' ? off : undefined));
  }
}
