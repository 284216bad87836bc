import { SquareArrowOutUpLeft, Square, Volume2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { notifyError } from '../app/notices.ts';
import { request } from '../connection/connection.ts';
import { visitDocument } from '../document/opening.ts';
import type { DocumentFile } from '../document/store.ts';
import { fileOf } from '../files/open.ts';
import { patchFrom } from '../files/read-patch.ts';
import { type Piece, useListening } from '../gallery/listening.ts';
import { PatchSketch } from '../gallery/PatchSketch.tsx';
import { Button } from '../widgets/Button.tsx';

/** A box's help patch: to look at and hear where it is, or to take onto the canvas. */
export function HelpExample({ slug }: { slug: string }): ReactNode {
  const [example, setExample] = useState<Piece & { file: DocumentFile }>();
  const [heard, hear] = useListening();

  useEffect(() => {
    request('files/help', { name: slug })
      .then((opened) => opened && setExample({ patch: patchFrom(opened), path: opened.path, file: fileOf(opened) }))
      .catch(notifyError);
  }, [slug]);

  if (!example) return null;
  const { patch, file } = example;
  function visit(): void {
    hear(undefined);
    visitDocument(patch, file);
  }
  return (
    <section aria-label="Example">
      <div className="help-buttons">
        <h3 className="section-title spacer">Example</h3>
        <Button icon={heard ? Square : Volume2} aria-pressed={heard !== undefined} onClick={() => hear(heard ? undefined : example)}>
          Listen
        </Button>
        <Button icon={SquareArrowOutUpLeft} onClick={visit}>
          Try it on the canvas
        </Button>
      </div>
      {patch.description && <p className="soft">{patch.description}</p>}
      {patch.tabs.map((tab) => (
        <figure key={tab.id}>
          <PatchSketch patch={patch} tab={tab} words />
        </figure>
      ))}
    </section>
  );
}
