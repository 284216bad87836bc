import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Diagnostic, Fix } from '../../../compiler/diagnostics/diagnostic.ts';
import { Button } from '../../widgets/Button.tsx';

const MOST_SHOWN = 3;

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
        {mistake.message}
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
