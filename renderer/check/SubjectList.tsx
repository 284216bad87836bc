import { Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import { printFormula } from '../../compiler/print/formula.ts';
import type { Subject } from '../../host/protocol/check.ts';
import type { Model } from '../../runtime/tree/model.ts';
import { revealBoxes } from '../document/selection.ts';
import { FindingBadge } from './FindingBadge.tsx';
import { NO_CONFLICT, selectSubject, titleOf, useChecks } from './store.ts';

export function SubjectList({ model }: { model: Model }): ReactNode {
  return (
    <div className="check-list">
      <SubjectRow subject={NO_CONFLICT}>
        <span className="clipped spacer faint">tells never clash</span>
      </SubjectRow>
      {model.properties.map(({ name, formula, at }) => (
        <SubjectRow key={name} subject={name} box={at.box}>
          <span className="clipped spacer faint code">{printFormula(formula)}</span>
        </SubjectRow>
      ))}
    </div>
  );
}

function SubjectRow({ subject, box, children }: { subject: Subject; box?: string; children: ReactNode }): ReactNode {
  const { selected, verdicts, chances, watching } = useChecks();
  return (
    <button
      type="button"
      className="row"
      aria-current={subject === selected}
      onClick={() => selectSubject(subject)}
      onDoubleClick={() => box && revealBoxes([box])}
    >
      <strong className="clipped">{titleOf(subject)}</strong>
      {children}
      {watching.includes(subject) && <Eye aria-label="watching the live run" />}
      <FindingBadge held={chances.get(subject)} />
      <FindingBadge held={verdicts.get(subject)} />
    </button>
  );
}
