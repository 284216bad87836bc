import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Diagnostic, Fix } from '../../../compiler/diagnostics/diagnostic.ts';
import { Prose } from '../../help/Prose.tsx';
import { Button } from '../../widgets/Button.tsx';

const MOST_SHOWN = 3;

/** The compiler's messages are written to follow a place and a colon. */
function asSentence(message: string): string {
  return message.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase()).replace(/[^.?!]$/, '$&.');
}

export function MistakeList({
  mistakes,
  onFix,
}: {
  mistakes: readonly Diagnostic[];
  onFix: (mistake: Diagnostic, fix: Fix) => void;
}): ReactNode {
  return mistakes.slice(0, MOST_SHOWN).map((mistake) => (
    <div
      key={`${mistake.span?.start} ${mistake.message}`}
      className="canvas-mistake"
      data-severity={mistake.severity}
      role="status"
    >
      {mistake.severity === 'error' ? <CircleAlert aria-hidden /> : <TriangleAlert aria-hidden />}
      <div>
        <Prose text={asSentence(mistake.message)} />
        {mistake.fixes && (
          <div className="canvas-fixes">
            {mistake.fixes.map((fix) => (
              <Button key={fix.title} onClick={() => onFix(mistake, fix)}>
                {fix.title}
              </Button>
            ))}
          </div>
        )}
      </div>
    </div>
  ));
}
