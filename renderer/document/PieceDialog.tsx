import { type ReactNode, useState } from 'react';
import { Button } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { NumberField } from '../widgets/NumberField.tsx';
import { editDraft } from './edits.ts';
import { useDocument } from './store.ts';

/** What a patch holds beside its boxes. Tempo and seed are in the toolbar. */
export function PieceDialog({ close }: { close: () => void }): ReactNode {
  const { patch } = useDocument.getState();
  const [title, setTitle] = useState(patch.title ?? '');
  const [description, setDescription] = useState(patch.description ?? '');
  const [division, setDivision] = useState(patch.division);

  function keep(): void {
    editDraft('change title and timing', (draft) => {
      draft.division = division;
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
    <Dialog title="Title and timing" onClose={() => close()} footer={footer}>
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
        <NumberField label="Units in a beat" value={division} onChange={setDivision} min={1} max={960} integer />
      </div>
    </Dialog>
  );
}
