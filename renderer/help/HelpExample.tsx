import { Square, SquareArrowOutUpLeft, Volume2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { notifyError } from '../app/notices.ts';
import { request } from '../connection/connection.ts';
import { visitDocument } from '../document/opening.ts';
import type { Contents } from '../document/store.ts';
import { readContents } from '../files/contents.ts';
import { useListening } from '../gallery/listening.ts';
import { PatchSketch } from '../gallery/PatchSketch.tsx';
import { Button } from '../widgets/Button.tsx';

/** A box's help patch: to look at and hear where it is, or to take onto the canvas. */
export function HelpExample({ slug }: { slug: string }): ReactNode {
  const [example, setExample] = useState<Contents>();
  const [heard, toggleListening] = useListening();

  useEffect(() => {
    request('files/help', { name: slug })
      .then(async (opened) => opened && setExample(await readContents(opened)))
      .catch(notifyError);
  }, [slug]);

  if (!example) return null;
  const { patch, file } = example;
  return (
    <section aria-label="Example">
      <div className="help-buttons">
        <h3 className="section-title spacer">Example</h3>
        <Button
          icon={heard ? Square : Volume2}
          aria-pressed={heard !== undefined}
          onClick={() => toggleListening(file.path ?? undefined)}
        >
          Listen
        </Button>
        <Button
          icon={SquareArrowOutUpLeft}
          onClick={() => {
            toggleListening(undefined);
            visitDocument(example);
          }}
        >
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
