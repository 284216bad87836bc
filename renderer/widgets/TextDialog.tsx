import { type ReactNode, useId, useState } from 'react';
import { Prose } from '../help/Prose.tsx';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';

interface TextDialogProps {
  title: string;
  label: string;
  initial: string;
  /** The main button's word. */
  verb: string;
  hint?: string;
  /** Why this text will not do, or nothing if it will. */
  check: (text: string) => string | undefined;
  close: (text?: string) => void;
}

/** Asks for one line of model text, such as a name. */
export function TextDialog({ title, label, initial, verb, hint, check, close }: TextDialogProps): ReactNode {
  const form = useId();
  const [text, setText] = useState(initial);
  const trouble = check(text.trim());
  const footer = (
    <>
      <Button onClick={() => close()}>Cancel</Button>
      <Button look="primary" type="submit" form={form} disabled={trouble !== undefined}>
        {verb}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={() => close()} footer={footer}>
      <form
        id={form}
        className="form"
        onSubmit={(event) => {
          event.preventDefault();
          close(text.trim());
        }}
      >
        <label>
          {label}
          <input
            className="input code"
            data-autofocus
            spellCheck={false}
            aria-invalid={trouble !== undefined}
            value={text}
            onFocus={(event) => event.target.select()}
            onChange={(event) => setText(event.target.value)}
          />
        </label>
        <span className="faint" aria-live="polite">
          <Prose text={trouble ?? hint ?? ''} />
        </span>
      </form>
    </Dialog>
  );
}
