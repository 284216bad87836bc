import { Dices, Eye, Percent, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Model } from '../../runtime/tree/model.ts';
import { useEngineReport } from '../run/extensions.ts';
import { Button } from '../widgets/Button.tsx';
import { checkSubjects, measureSubject } from './checking.ts';
import { FindingView } from './FindingView.tsx';
import { NO_CONFLICT, useChecks } from './store.ts';
import { canBeBroken, toggleWatching } from './watching.ts';

const SAMPLES = 2000;

export function SubjectDetail({ model }: { model: Model }): ReactNode {
  const { selected, verdicts, chances, watching, problem } = useChecks();
  const property = model.properties.find(({ name }) => name === selected);
  const subject = property?.name ?? NO_CONFLICT;
  const isWatching = watching.includes(subject);
  const isWatchable = property !== undefined && canBeBroken(property.formula);
  const broken = useEngineReport('watch')?.find((each) => each.subject === subject);
  const [verdict, chance] = [verdicts.get(subject), chances.get(subject)];

  return (
    <div className="check-detail padded">
      <div className="check-buttons">
        <Button icon={ShieldCheck} title="Try every choice and every input" onClick={() => checkSubjects([subject])}>
          Check
        </Button>
        {property && (
          <>
            <Button icon={Percent} title="Its least and greatest probability" onClick={() => measureSubject(subject)}>
              How likely?
            </Button>
            <Button
              icon={Dices}
              title={`For a patch too large to explore: try ${SAMPLES} runs`}
              onClick={() => measureSubject(subject, SAMPLES)}
            >
              Estimate
            </Button>
            <Button
              icon={Eye}
              aria-pressed={isWatching}
              disabled={!isWatchable && !isWatching}
              title={isWatchable ? 'Flag the unit that breaks it while playing' : 'No single unit can break this one'}
              onClick={() => toggleWatching(subject)}
            >
              Watch live
            </Button>
          </>
        )}
      </div>
      {problem && (
        <p role="alert" className="check-problem">
          {problem}
        </p>
      )}
      {isWatching && broken && <p className="check-problem">The live run broke it in unit {broken.unit}.</p>}
      {verdict && <FindingView subject={subject} held={verdict} />}
      {chance && <FindingView subject={subject} held={chance} />}
      {!verdict && !chance && !problem && (
        <p className="faint">
          {property
            ? 'A check tries every choice and every input. It ends with a proof, or with a run that you can hear.'
            : 'Can two tells ever clash, whatever is chosen and played? For other questions, add a property.'}
        </p>
      )}
    </div>
  );
}
