import { type ReactNode, useState } from 'react';

interface TextFieldProps {
  label: string;
  value: string;
  placeholder?: string;
  className?: string;
  accepts: (text: string) => boolean;
  onChange: (text: string) => void;
}

/** Reports its text on Enter or on leaving, since a half-typed address must never be used. */
export function TextField({ label, value, placeholder, className = '', accepts, onChange }: TextFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const text = typed?.trim() ?? value;
  return (
    <input
      className={`input code ${className}`}
      aria-label={label}
      aria-invalid={!accepts(text)}
      placeholder={placeholder}
      spellCheck={false}
      value={typed ?? value}
      onChange={(event) => setTyped(event.target.value)}
      onKeyDown={(event) => {
        if (event.key === 'Enter') event.currentTarget.blur();
        if (event.key === 'Escape') setTyped(undefined);
      }}
      onBlur={() => {
        if (!accepts(text)) return;
        setTyped(undefined);
        if (text !== value) onChange(text);
      }}
    />
  );
}
