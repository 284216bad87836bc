import { type ReactNode, useMemo } from 'react';
import type { Solution } from '../../host/protocol/solve.ts';
import { NoteRoll } from '../inspector/roll/NoteRoll.tsx';
import { placeNotes } from '../run/sounds.ts';
import { NetworkView } from './NetworkView.tsx';
import { networkOf } from './network.ts';
import { useSolving } from './store.ts';

export function SolutionView({ solution }: { solution: Solution }): ReactNode {
  const rendition = useSolving((state) => state.rendition);
  const notes = useMemo(() => rendition && placeNotes(rendition.units), [rendition]);
  const network = useMemo(() => networkOf(solution), [solution]);
  return (
    <>
      {network && <NetworkView network={network} />}
      <div className="solve-roll" aria-busy={rendition?.of !== solution}>
        {notes && <NoteRoll notes={notes} />}
        {rendition?.plain && (
          <span className="solve-caption faint">The values as a melody: the patch plays nothing</span>
        )}
      </div>
    </>
  );
}
