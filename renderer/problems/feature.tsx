import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount } from '../../runtime/tree/numerals.ts';
import type { Feature } from '../app/contributions.ts';
import { showPanel } from '../app/docks.ts';
import { Badge } from '../widgets/Badge.tsx';
import { Button } from '../widgets/Button.tsx';
import { ProblemsPanel } from './ProblemsPanel.tsx';
import { revealNextProblem } from './problems.ts';
import { followProblems, useProblems } from './store.ts';
import './problems.css';

function useCounts(): { errors: number; warnings: number } {
  const diagnostics = useProblems(({ problems }) => problems);
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return { errors, warnings: diagnostics.length - errors };
}

function ProblemCount(): ReactNode {
  const { errors, warnings } = useCounts();
  return errors + warnings > 0 && <Badge tone={errors > 0 ? 'error' : 'warning'}>{errors + warnings}</Badge>;
}

function ProblemStatus(): ReactNode {
  const { errors, warnings } = useCounts();
  const found = [errors > 0 && formatCount(errors, 'mistake'), warnings > 0 && formatCount(warnings, 'warning')].filter(
    Boolean,
  );
  return (
    <Button look="quiet" onClick={() => showPanel('problems')}>
      {errors > 0 && <CircleAlert data-severity="error" aria-hidden />}
      {errors === 0 && warnings > 0 && <TriangleAlert data-severity="warning" aria-hidden />}
      {found.length === 0 && <CircleCheck aria-hidden />}
      {found.join(', ') || 'No problems'}
    </Button>
  );
}

export default {
  panels: [
    {
      id: 'problems',
      title: 'Problems',
      icon: CircleAlert,
      dock: 'bottom',
      order: 20,
      component: ProblemsPanel,
      badge: ProblemCount,
    },
  ],
  status: [{ id: 'problems', side: 'left', order: 10, component: ProblemStatus }],
  actions: [
    {
      id: 'problems.next',
      title: 'Go to the next problem',
      menu: 'Patch',
      keys: ['F8'],
      enabled: () => useProblems.getState().problems.length > 0,
      run: revealNextProblem,
    },
  ],
  start: followProblems,
} satisfies Feature;
