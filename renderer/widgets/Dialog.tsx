import { type ReactNode, useLayoutEffect, useRef } from 'react';

interface DialogProps {
  title: string;
  hideTitle?: boolean;
  width?: number;
  className?: string;
  /** Called on Escape. */
  onClose: () => void;
  /** A click beside it closes it too. */
  closeOutside?: boolean;
  /** The buttons. */
  footer?: ReactNode;
  children: ReactNode;
}

/** A modal window. An element marked `data-autofocus` gets the focus. */
export function Dialog(props: DialogProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      className={`dialog ${props.className ?? ''}`}
      style={{ width: props.width ?? 440 }}
      aria-label={props.title}
      onPointerDown={(event) => props.closeOutside && event.target === event.currentTarget && props.onClose()}
      onCancel={(event) => {
        event.preventDefault();
        props.onClose();
      }}
    >
      {!props.hideTitle && <h2>{props.title}</h2>}
      <div className="dialog-body">{props.children}</div>
      {props.footer && <footer>{props.footer}</footer>}
    </dialog>
  );
}
