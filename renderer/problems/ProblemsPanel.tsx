import { CircleAlert, CircleCheck, TriangleAlert, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Diagnostic, excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import { applyFix } from '../../compiler/edit/fixes.ts';
import { tabName } from '../../compiler/patch/facts.ts';
import { describePlace } from '../../runtime/tree/origin.ts';
import { applyEdit } from '../document/edits.ts';
import { findBox } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { Prose } from '../help/Prose.tsx';
import { Button } from '../widgets/Button.tsx';
import { EmptyState } from '../widgets/EmptyState.tsx';
import { revealProblem } from './problems.ts';
import { useProblems } from './store.ts';

function placeOf({ at }: Diagnostic): string {
  if (at.file !== undefined || at.box === undefined) return describePlace(at);
  const found = findBox(useDocument.getState().patch, at.box);
  return found ? `in ${tabName(found.tab)}` : '';
}

function ProblemRow({ problem }: { problem: Diagnostic }): ReactNode {
  const { severity, message, at, fixes = [] } = problem;
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  return (
    <li className="problem">
      <button type="button" className="row" onClick={() => revealProblem(problem)}>
        <Icon data-severity={severity} aria-label={severity} />
        {at.text && <code className="clipped">{excerpt(at.text, 40)}</code>}
        <span className="problem-message">
          <Prose text={message} />
        </span>
        <span className="faint clipped">{placeOf(problem)}</span>
      </button>
      {at.file === undefined &&
        fixes.map((fix) => (
          <Button
            key={fix.title}
            icon={Wrench}
            onClick={() => applyEdit('fix', (patch) => applyFix(patch, problem, fix))}
          >
            {fix.title}
          </Button>
        ))}
    </li>
  );
}

export function ProblemsPanel(): ReactNode {
  const diagnostics = useProblems(({ problems }) => problems);
  if (diagnostics.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title="No problems">
        Mistakes are listed here as you patch and play, and marked on their boxes.
      </EmptyState>
    );
  }
  return (
    <ul className="problems">
      {diagnostics.map((problem) => (
        <ProblemRow key={diagnostics.indexOf(problem)} problem={problem} />
      ))}
    </ul>
  );
}
