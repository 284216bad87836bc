import { Fragment, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { Button, type ButtonLook } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';

interface OpenDialog {
  id: number;
  content: ReactNode;
}

const useDialogs = create<{ open: OpenDialog[] }>(() => ({ open: [] }));
let lastId = 0;

/** Shows what `render` returns until it calls `close`. */
export function showDialog<Answer>(
  render: (close: (answer?: Answer) => void) => ReactNode,
): Promise<Answer | undefined> {
  const id = ++lastId;
  return new Promise((resolve) => {
    const content = render((answer) => {
      // The focus must be back in the page before the caller goes on.
      flushSync(() => useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.id !== id) })));
      resolve(answer);
    });
    useDialogs.setState(({ open }) => ({ open: [...open, { id, content }] }));
  });
}

interface Question<Answer extends string> {
  title: string;
  detail: string;
  /** From left to right. */
  answers: readonly { value: Answer; label: string; look?: ButtonLook }[];
}

/** Resolves to the answer, or to nothing if the user cancels. */
export function ask<Answer extends string>({ title, detail, answers }: Question<Answer>): Promise<Answer | undefined> {
  return showDialog<Answer>((close) => (
    <Dialog
      title={title}
      onClose={() => close()}
      footer={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          {answers.map(({ value, label, look }) => (
            <Button
              key={value}
              look={look}
              data-autofocus={look === 'primary' || undefined}
              onClick={() => close(value)}
            >
              {label}
            </Button>
          ))}
        </>
      }
    >
      <span className="soft">{detail}</span>
    </Dialog>
  ));
}

export function Dialogs(): ReactNode {
  return useDialogs((state) => state.open).map(({ id, content }) => <Fragment key={id}>{content}</Fragment>);
}
