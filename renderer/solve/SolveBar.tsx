import { Download, Hash, List, ListPlus, Play, Puzzle, SkipForward, SlidersHorizontal, Square } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { allProcesses } from '../../compiler/syntax/walk.ts';
import type { Model } from '../../runtime/tree/model.ts';
import { runAction, tooltipOf } from '../actions/registry.ts';
import { notifyError } from '../app/notices.ts';
import { useRun } from '../run/store.ts';
import { Badge } from '../widgets/Badge.tsx';
import { Button, IconButton } from '../widgets/Button.tsx';
import { NumberField } from '../widgets/NumberField.tsx';
import { isCurrent } from './searching.ts';
import { selectedSolution, useSolving } from './store.ts';
import { dropSolution, hearSolution, saveSolution } from './using.ts';
import { statusText } from './wording.ts';

const SEARCHES = [
  { id: 'solve.next', label: 'Next', icon: SkipForward },
  { id: 'solve.all', label: 'All', icon: List },
  { id: 'solve.count', label: 'Count', icon: Hash },
  { id: 'solve.domains', label: 'Domains', icon: SlidersHorizontal },
];

function mayOptimise({ main, definitions }: Model): boolean {
  const processes = [main, ...definitions.map(({ body }) => body)].flatMap(allProcesses);
  return processes.some((form) => form.kind === 'choose' && (form.options?.minimize ?? form.options?.maximize));
}

export function SolveBar({ model }: { model: Model | undefined }): ReactNode {
  const state = useSolving();
  const { cancel, silence, puzzle, rendition, outcome, seconds } = state;
  const solution = selectedSolution(state)?.values;
  const isStale = useRun(() => puzzle !== undefined && !isCurrent(puzzle));
  const optimises = useMemo(() => model && mayOptimise(model), [model]);
  const hasNoMore = !isStale && outcome?.ending === 'complete' && state.solutions.length === state.count;

  return (
    <div className="panel-bar">
      {cancel ? (
        <Button className="solve-start" icon={Square} onClick={cancel}>
          Cancel
        </Button>
      ) : (
        <Button
          className="solve-start"
          look="primary"
          icon={Puzzle}
          title={tooltipOf('solve.first')}
          disabled={!model}
          onClick={() => runAction('solve.first')}
        >
          {optimises ? 'Best' : 'Solve'}
        </Button>
      )}
      {SEARCHES.map(({ id, label, icon }) => (
        <Button
          key={id}
          icon={icon}
          title={tooltipOf(id)}
          disabled={!model || (id === 'solve.next' && hasNoMore)}
          onClick={() => runAction(id)}
        >
          {label}
        </Button>
      ))}
      <NumberField
        label="Seconds"
        value={seconds}
        min={0.1}
        max={86_400}
        digits={3}
        onChange={(limit) => useSolving.setState({ seconds: limit })}
      />
      {isStale && <Badge tone="warning">out of date</Badge>}
      <span role="status" className="spacer clipped soft numeric" title={statusText(state)}>
        {statusText(state)}
      </span>
      <Button
        icon={silence ? Square : Play}
        aria-pressed={silence !== undefined}
        disabled={!silence && (!solution || rendition?.of !== solution)}
        onClick={silence ?? hearSolution}
      >
        Hear it
      </Button>
      <IconButton
        icon={Download}
        label="Save as MIDI…"
        disabled={!solution}
        onClick={() => saveSolution().catch(notifyError)}
      />
      <IconButton
        icon={ListPlus}
        label="Add to the patch as a list"
        disabled={!solution}
        onClick={() => solution && dropSolution(solution)}
      />
    </div>
  );
}
