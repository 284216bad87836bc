import { type ReactNode, useState } from 'react';
import { Button } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { editDraft } from './edits.ts';
import { useDocument } from './store.ts';

export function PieceDialog({ close }: { close: () => void }): ReactNode {
  const { patch } = useDocument.getState();
  const [title, setTitle] = useState(patch.title ?? '');
  const [description, setDescription] = useState(patch.description ?? '');

  function keep(): void {
    editDraft('describe the piece', (draft) => {
      for (const [field, text] of [
        ['title', title],
        ['description', description],
      ] as const) {
        if (text.trim() === '') delete draft[field];
        else draft[field] = text.trim();
      }
    });
    close();
  }

  const footer = (
    <>
      <Button onClick={() => close()}>Cancel</Button>
      <Button look="primary" onClick={keep}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="Title and description" onClose={() => close()} footer={footer}>
      <div className="form">
        <label>
          Title
          <input className="input" data-autofocus value={title} onChange={(event) => setTitle(event.target.value)} />
        </label>
        <label>
          Description
          <textarea
            className="input"
            rows={4}
            value={description}
            onChange={(event) => setDescription(event.target.value)}
          />
        </label>
      </div>
    </Dialog>
  );
}
