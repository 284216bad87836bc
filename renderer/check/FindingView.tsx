import { Play, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Subject } from '../../host/protocol/check.ts';
import { runAction } from '../actions/registry.ts';
import { revealBoxes } from '../document/selection.ts';
import { showFinishedRun } from '../run/finished-run.ts';
import { Button } from '../widgets/Button.tsx';
import { useIsCurrent } from './FindingBadge.tsx';
import type { Held } from './store.ts';

export function FindingView({ subject, held }: { subject: Subject; held: Held }): ReactNode {
  const isCurrent = useIsCurrent(held);
  const [answer, ...more] = held.sentences;
  const { run, model } = held;
  const clashing = run?.records.at(-1)?.result.conflicts[0]?.tells ?? [];

  function inspect(): void {
    if (!run) return;
    const title = held.verdict === 'conflict' ? 'A run that reaches a conflict' : `A run that breaks ${subject}`;
    showFinishedRun({ title, model, ...run });
  }

  return (
    <div className="check-finding" data-verdict={isCurrent ? held.verdict : 'outdated'}>
      <p>
        {!isCurrent && <em>Out of date: </em>}
        <strong>{answer}</strong> <span className="soft">{more.join(' ')}</span>
      </p>
      {run && (
        <div className="check-buttons">
          <Button
            icon={Play}
            onClick={() => {
              inspect();
              void runAction('transport.play');
            }}
          >
            Hear it
          </Button>
          <Button icon={Table2} onClick={inspect}>
            Inspect it
          </Button>
        </div>
      )}
      {clashing.length > 0 && (
        <div className="check-buttons">
          {clashing.map(({ box, text, file }) => (
            <Button
              key={`${box} ${text}`}
              className="code check-clash"
              title="Show this box"
              disabled={box === undefined || file !== undefined}
              onClick={() => revealBoxes([box as string])}
            >
              <span className="clipped">{text}</span>
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}
