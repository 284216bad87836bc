import { TriangleAlert, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { request } from '../connection/connection.ts';
import { Button, IconButton } from '../widgets/Button.tsx';
import { EmptyState } from '../widgets/EmptyState.tsx';
import { Details } from './details/Details.tsx';
import { propose } from './editing.ts';
import { type OpenScore, useOpenScore } from './open-score.ts';
import { ScoreBar } from './ScoreBar.tsx';
import { selectInScore, useTimeline } from './state.ts';
import { Timeline } from './timeline/Timeline.tsx';
import './score.css';

function useRooms({ score, sound }: OpenScore): void {
  useEffect(() => {
    let stale = false;
    const asked = sound ? request('score/rooms', { score }).catch(() => []) : Promise.resolve([]);
    void asked.then((rooms) => stale || useTimeline.setState({ rooms: new Map(rooms) }));
    return () => {
      stale = true;
    };
  }, [score, sound]);
}

function RefusalNote(): ReactNode {
  const refusal = useTimeline((state) => state.refusal);
  if (!refusal) return null;
  return (
    <div className="score-note" role="alert">
      <TriangleAlert aria-hidden />
      <p>
        <strong>{refusal.title}</strong>
        {refusal.rules.length > 0 ? ' together with' : ' for these kinds of object.'}
        {refusal.rules.map(({ id, text }) => (
          <button key={text} type="button" onClick={() => selectInScore([id])}>
            {text}
          </button>
        ))}
      </p>
      <IconButton icon={X} label="Dismiss" onClick={() => useTimeline.setState({ refusal: undefined })} />
    </div>
  );
}

function RepairNote(): ReactNode {
  const repair = (): unknown => propose('repair the score', (score) => ({ score: { ...score } }));
  return (
    <div className="score-note">
      <TriangleAlert aria-hidden />
      <p>The saved dates break some of the score’s rules, so it cannot be played.</p>
      <Button onClick={repair}>Move the objects to fit</Button>
    </div>
  );
}

export default function ScoreView(): ReactNode {
  const open = useOpenScore();
  useRooms(open);
  if (open.problem !== undefined) {
    return (
      <EmptyState icon={TriangleAlert} title="This score cannot be drawn">
        {open.problem} It is saved as it is, so you can mend it in the file.
      </EmptyState>
    );
  }
  return (
    <div className="score">
      <div className="panel">
        <ScoreBar score={open.score} />
        <Timeline open={open} />
        {!open.sound && <RepairNote />}
        <RefusalNote />
      </div>
      <Details score={open.score} />
    </div>
  );
}
