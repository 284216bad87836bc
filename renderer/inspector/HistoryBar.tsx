import { ArrowRightToLine, Dices, RotateCcw, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { runAction } from '../actions/registry.ts';
import { closeFinishedRun } from '../run/finished-run.ts';
import { selectUnit, useRun } from '../run/store.ts';
import { canGoBack } from '../run/transport.ts';
import { Badge } from '../widgets/Badge.tsx';
import { IconButton } from '../widgets/Button.tsx';
import { useShownRun } from './use-unit-window.ts';
import { useView } from './view.ts';

function Filter(): ReactNode {
  const filter = useView((view) => view.filter);
  return (
    <input
      type="search"
      className="input inspector-filter"
      placeholder="Filter"
      aria-label="Filter the variables"
      title="Parts of names, such as “pitch”, or the start of a member’s name, such as “delta[12,”"
      value={filter}
      onChange={(event) => useView.setState({ filter: event.target.value })}
    />
  );
}

function Scrubber(): ReactNode {
  const { history, unit } = useShownRun();
  const last = Math.max(history.first, history.end - 1);
  const reach =
    history.first > 0 ? `The history goes back to unit ${history.first}` : 'The history holds the whole run';
  return (
    <div className="inspector-scrubber numeric faint" title={reach}>
      <span>{history.first > 0 ? `back to ${history.first}` : 0}</span>
      <input
        type="range"
        aria-label="Unit"
        min={history.first}
        max={last}
        value={unit ?? 0}
        disabled={unit === undefined}
        onChange={(event) => selectUnit(event.target.valueAsNumber)}
      />
      <span>{last}</span>
    </div>
  );
}

function LiveControls(): ReactNode {
  const following = useRun((run) => run.selectedUnit === undefined);
  const able = useRun(canGoBack);
  const seed = useRun((run) => run.seed);
  return (
    <>
      <IconButton
        icon={ArrowRightToLine}
        label="Follow the newest unit"
        aria-pressed={following}
        onClick={() => selectUnit(following ? useRun.getState().liveUnit : undefined)}
      />
      <IconButton
        icon={RotateCcw}
        label="Go on from this unit"
        title={`Go on from this unit with the same seed (the run now has ${seed})`}
        disabled={!able}
        onClick={() => void runAction('past.goOn')}
      />
      <IconButton
        icon={Dices}
        label="Go on from this unit with a new seed"
        disabled={!able}
        onClick={() => void runAction('past.goOnAnew')}
      />
    </>
  );
}

export function HistoryBar({ withFilter }: { withFilter?: boolean }): ReactNode {
  const finished = useRun((run) => run.finishedRun);
  return (
    <div className={withFilter ? 'panel-bar inspector-history' : 'inspector-history'}>
      {withFilter && <Filter />}
      <Scrubber />
      {finished ? (
        <>
          <span className="inspector-title" title={finished.title}>
            <Badge tone="accent">{finished.title}</Badge>
          </span>
          <IconButton icon={X} label="Back to the patch’s own run" onClick={closeFinishedRun} />
        </>
      ) : (
        <LiveControls />
      )}
    </div>
  );
}
