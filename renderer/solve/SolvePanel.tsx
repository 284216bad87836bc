import { CircleAlert, Puzzle } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDocument } from '../document/store.ts';
import { Prose } from '../help/Prose.tsx';
import { EmptyState } from '../widgets/EmptyState.tsx';
import { ClashView } from './ClashView.tsx';
import { DomainsView } from './DomainsView.tsx';
import { SolutionList } from './SolutionList.tsx';
import { SolutionView } from './SolutionView.tsx';
import { SolveBar } from './SolveBar.tsx';
import { selectedSolution, useSolving } from './store.ts';
import './solve.css';

export default function SolvePanel(): ReactNode {
  const model = useDocument((state) => state.compilation.model);
  return (
    <div className="panel solve">
      <SolveBar model={model} />
      <Answers compiles={model !== undefined} />
    </div>
  );
}

function Answers({ compiles }: { compiles: boolean }): ReactNode {
  const state = useSolving();
  const { puzzle, aim, count, outcome, cancel, problem } = state;
  const solution = selectedSolution(state)?.values;
  if (problem) {
    return (
      <EmptyState icon={CircleAlert} title="This cannot be solved as it stands">
        <span role="alert">
          <Prose text={problem} />
        </span>
      </EmptyState>
    );
  }
  if (outcome?.clash) return <ClashView clash={outcome.clash} />;
  if (outcome?.domains) return <DomainsView domains={outcome.domains} />;
  if (solution) {
    return (
      <div className="solve-columns">
        <SolutionList />
        <SolutionView solution={solution} />
      </div>
    );
  }
  if (puzzle && aim === 'count') {
    return (
      <div className="empty-state">
        <output className="solve-count numeric">{count.toLocaleString('en')}</output>
        {count === 1 ? 'solution' : 'solutions'} {outcome?.ending === 'complete' ? 'in all' : 'so far'}
      </div>
    );
  }
  if (cancel) return <EmptyState icon={Puzzle} title="Searching…" />;
  if (puzzle) {
    return (
      <EmptyState icon={Puzzle} title="No solution was found yet">
        There may still be one. Allow more time, narrow the variables, or export the problem for MiniZinc.
      </EmptyState>
    );
  }
  if (!compiles) {
    return (
      <EmptyState icon={Puzzle} title="The patch has a mistake">
        Mend what Problems lists, and it can be solved.
      </EmptyState>
    );
  }
  return (
    <EmptyState icon={Puzzle} title="Ask for music that obeys your rules">
      State each rule in a <code>tell</code> box, name the unknowns in a <code>choose</code> box, and press Solve.
    </EmptyState>
  );
}
