import type { ReactNode } from 'react';

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  options: readonly { value: Value; label: string }[];
  onChange: (value: Value) => void;
  disabled?: boolean;
}

export function Select<Value extends string>(props: ChoiceProps<Value> & { hideLabel?: boolean }): ReactNode {
  return (
    <label className="field">
      {!props.hideLabel && props.label}
      <select
        className="input"
        aria-label={props.label}
        value={props.value}
        disabled={props.disabled}
        onChange={(event) => props.onChange(event.target.value as Value)}
      >
        {props.options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </label>
  );
}

/** A few choices side by side. */
export function Segmented<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  return (
    <fieldset className="segmented" aria-label={props.label} disabled={props.disabled}>
      {props.options.map(({ value, label }) => (
        <button key={value} type="button" aria-pressed={value === props.value} onClick={() => props.onChange(value)}>
          {label}
        </button>
      ))}
    </fieldset>
  );
}
