import { type ReactNode, useState } from 'react';
import './form.css';

interface TextFieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
  /** It holds model text. */
  code?: boolean;
}

/** Reports its text on Enter or on leaving. */
export function TextField({ label, value, onChange, placeholder, code }: TextFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <label className="field">
      {label}
      <input
        className={code ? 'input code' : 'input'}
        value={typed ?? value}
        placeholder={placeholder}
        spellCheck={false}
        onChange={(event) => setTyped(event.target.value)}
        onBlur={() => {
          if (typed !== undefined && typed.trim() !== value) onChange(typed.trim());
          setTyped(undefined);
        }}
        onKeyDown={(event) => {
          if (event.key === 'Enter') event.currentTarget.blur();
          if (event.key === 'Escape') setTyped(undefined);
        }}
      />
    </label>
  );
}

interface CheckFieldProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
}

export function CheckField({ label, checked, onChange, disabled }: CheckFieldProps): ReactNode {
  return (
    <label className="score-check">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}
