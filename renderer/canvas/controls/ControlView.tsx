import type { CSSProperties, ReactNode } from 'react';
import type { Control } from '../../../compiler/compilation.ts';
import { useDocument } from '../../document/store.ts';
import { giveInput, holdInput } from '../../run/inputs.ts';
import { useRun } from '../../run/store.ts';
import { Keys } from './Keys.tsx';

const REAL_STEPS = 1000;

/** The part of a control box that is played. It is missing while the box names no input. */
export function ControlView({ box }: { box: string }): ReactNode {
  const control = useDocument(({ compilation }) =>
    compilation.controls.find(({ at }) => at.box === box && at.file === undefined),
  );
  if (!control) return null;
  const View = { button: PushButton, toggle: Toggle, slider: Slider, keyboard: Keys }[control.kind];
  return <View control={control} />;
}

function valueFor({ gives, min, max }: Control, on: boolean): boolean | number {
  if (gives === 'bool') return on;
  return on ? max : min;
}

function PushButton({ control }: { control: Control }): ReactNode {
  const press = (): void => giveInput(control.input, valueFor(control, true));
  return (
    <button
      type="button"
      className="canvas-button nodrag"
      aria-label={control.input}
      // A beat falls when the finger lands, not when it lifts. A click with no detail comes from the keyboard.
      onPointerDown={(event) => event.button === 0 && press()}
      onClick={(event) => event.detail === 0 && press()}
    />
  );
}

function Toggle({ control }: { control: Control }): ReactNode {
  const on = useRun(({ held }) => held[control.input] === valueFor(control, true));
  return (
    <button
      type="button"
      role="switch"
      className="canvas-toggle nodrag"
      aria-label={control.input}
      aria-checked={on}
      onClick={() => holdInput(control.input, valueFor(control, !on))}
    />
  );
}

function Slider({ control: { input, gives, min, max } }: { control: Control }): ReactNode {
  const held = useRun((run) => run.held[input]);
  const value = typeof held === 'number' ? held : min;
  return (
    <div className="canvas-slider nodrag" style={{ '--filled': (value - min) / (max - min || 1) } as CSSProperties}>
      <input
        type="range"
        aria-label={input}
        min={min}
        max={max}
        step={gives === 'real' ? (max - min) / REAL_STEPS : 1}
        value={value}
        onChange={(event) => holdInput(input, event.currentTarget.valueAsNumber)}
      />
      <output>{held === undefined ? '–' : Number.isInteger(value) ? value : Number(value.toPrecision(3))}</output>
    </div>
  );
}
