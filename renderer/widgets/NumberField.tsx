import { type KeyboardEvent, type ReactNode, useState } from 'react';

interface NumberFieldProps {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  value: number;
  onChange: (value: number) => void;
  min?: number;
  max?: number;
  /** What the arrow keys add; ten times as much with Shift. */
  step?: number;
  integer?: boolean;
  /** Room for this many digits. */
  digits?: number;
  disabled?: boolean;
}

/** Reports a value on Enter or on leaving, never a half-typed one. Takes a decimal comma too. */
export function NumberField(props: NumberFieldProps): ReactNode {
  const { label, value, onChange, min = -Infinity, max = Infinity, step = 1, digits = 4 } = props;
  const [typed, setTyped] = useState<string>();
  const parsed = typed === undefined ? value : Number(typed.trim().replace(',', '.') || Number.NaN);

  function commit(wanted: number): void {
    setTyped(undefined);
    if (!Number.isFinite(wanted)) return;
    const rounded = props.integer ? Math.round(wanted) : Number(wanted.toPrecision(12));
    const clamped = Math.min(max, Math.max(min, rounded));
    if (clamped !== value) onChange(clamped);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const input = event.currentTarget;
    if (event.key === 'Enter') input.blur();
    else if (event.key === 'Escape') {
      setTyped(undefined);
      requestAnimationFrame(() => input.blur());
    } else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      event.preventDefault();
      commit(parsed + (event.key === 'ArrowUp' ? step : -step) * (event.shiftKey ? 10 : 1));
    }
  }

  return (
    <label className="field">
      {!props.hideLabel && label}
      <input
        className="input numeric"
        style={{ width: `calc(${digits}ch + 18px)` }}
        inputMode="decimal"
        aria-label={label}
        aria-invalid={!Number.isFinite(parsed)}
        disabled={props.disabled}
        value={typed ?? String(value)}
        onChange={(event) => setTyped(event.target.value)}
        onFocus={(event) => event.target.select()}
        onBlur={() => typed !== undefined && commit(parsed)}
        onKeyDown={onKeyDown}
      />
    </label>
  );
}
