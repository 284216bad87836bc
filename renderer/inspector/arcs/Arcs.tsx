import { Spline, X } from 'lucide-react';
import { type ReactNode, useMemo, useRef, useState, type WheelEvent } from 'react';
import { formatCount } from '../../../runtime/tree/numerals.ts';
import type { Family } from '../../run/family.ts';
import type { RunHistory } from '../../run/history.ts';
import { EmptyState } from '../../widgets/EmptyState.tsx';
import { AddSelect } from '../chart/AddSelect.tsx';
import { Drawing } from '../chart/Drawing.tsx';
import { seriesHue } from '../chart/series-hues.ts';
import { useSize } from '../use-size.ts';
import { useShownRun } from '../use-unit-window.ts';
import { useShownModel, useView } from '../view.ts';
import { type Clues, cluesIn, NO_CLUES } from './clues.ts';
import { drawArcs } from './draw-arcs.ts';
import { type Candidate, linkFamilies, linksIn, occupied, type Span, spanOf } from './links.ts';
import { likeliestWalk, recentWalks } from './walks.ts';

/** How many nodes are in view: at first, and at the ends of the zoom. */
const NODES = { first: 64, fewest: 8, most: 1000 };

function nodesOf(families: readonly Family[]): Span {
  const spans = families.map(spanOf);
  if (spans.length === 0) return { first: 0, last: 0 };
  return { first: Math.min(...spans.map(({ first }) => first)), last: Math.max(...spans.map(({ last }) => last)) };
}

/** The view stands still until the state leaves it, and then takes the state to its middle. */
function useNodeView(nodes: Span, count: number, centre: number): Span {
  const start = useRef(nodes.first);
  if (centre < start.current || centre > start.current + count) start.current = centre - Math.floor(count / 2);
  start.current = Math.max(nodes.first, Math.min(start.current, nodes.last - count));
  return { first: start.current, last: Math.min(nodes.last, start.current + count) };
}

function setLinked(name: string, on: boolean): void {
  useView.setState(({ linked }) => ({ linked: new Map(linked).set(name, on) }));
}

interface ArcViewProps {
  history: RunHistory;
  unit: number;
  candidates: Candidate[];
  clues: Clues;
}

function ArcView({ history, unit, candidates, clues }: ArcViewProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [count, setCount] = useState(NODES.first);
  const { linked, stateSource } = useView();
  const offered = candidates.map(({ name, likely }, place) => ({
    name,
    hue: seriesHue(place + 1),
    on: linked.get(name) ?? likely,
  }));
  const drawn = offered.filter(({ on }) => on);
  const others = offered.filter(({ on }) => !on);
  const members = drawn.flatMap(({ name }) => history.families.get(name) ?? []);
  const nodes = nodesOf(members);
  const newest = history.end - 1;
  // Guessed from the newest units, so that scrubbing does not change the guess.
  const newestWalks = useMemo(() => recentWalks(history, newest), [history, newest]);
  const walks = unit === newest ? newestWalks : recentWalks(history, unit);
  const source = stateSource ?? likeliestWalk(newestWalks, nodes, clues) ?? '';
  const walk = walks.get(source) ?? [];
  const view = occupied(members, useNodeView(nodes, count, walk.at(-1) ?? nodes.last));
  const families = drawn.map(({ name, hue }) => ({
    hue,
    links: linksIn(history, name, unit, view).filter(({ to }) => to >= nodes.first),
  }));
  const links = families.flatMap((family) => family.links);
  const lastNode = links.reduce((last, { from, to }) => Math.max(last, from, to), view.first);
  const state = walk.length > 0 ? `, at state ${walk.at(-1)}` : '';

  function onWheel({ deltaY }: WheelEvent): void {
    const inView = Math.min(count, nodes.last - nodes.first + 1);
    setCount(Math.round(Math.max(NODES.fewest, Math.min(NODES.most, inView * 2 ** (deltaY / 300)))));
  }

  return (
    <>
      <div className="inspector-chart-bar">
        {drawn.map(({ name, hue }) => (
          <button
            key={name}
            type="button"
            className="inspector-chip"
            aria-label={`Remove the arcs of ${name}`}
            style={{ color: `var(${hue})` }}
            onClick={() => setLinked(name, false)}
          >
            {name}
            <X aria-hidden />
          </button>
        ))}
        <AddSelect
          label="Draw a family as arcs"
          names={others.map(({ name }) => name)}
          onAdd={(name) => setLinked(name, true)}
        />
        <label className="faint">
          Current state
          <select value={source} onChange={(event) => useView.setState({ stateSource: event.target.value })}>
            <option value="">none</option>
            {[...new Set([...walks.keys(), source])]
              .filter(Boolean)
              .sort()
              .map((name) => (
                <option key={name}>{name}</option>
              ))}
          </select>
        </label>
      </div>
      <div ref={frame} className="inspector-chart">
        <Drawing
          size={useSize(frame)}
          label={`Arcs: ${formatCount(links.length, 'link')}${state}`}
          draw={(pen) => drawn.length > 0 && drawArcs(pen, { view, newestNode: nodes.last, lastNode, families, walk })}
          onWheel={onWheel}
        />
      </div>
    </>
  );
}

/** Any family whose values are indexes, drawn as arcs over a line of nodes, with a state that walks along them. */
export function Arcs(): ReactNode {
  const { history, unit } = useShownRun();
  const model = useShownModel();
  const clues = useMemo(() => (model ? cluesIn(model) : NO_CLUES), [model]);
  const candidates = linkFamilies(history, history.end - 1, clues);
  if (unit !== undefined && candidates.length > 0)
    return <ArcView history={history} unit={unit} candidates={candidates} clues={clues} />;
  return (
    <EmptyState icon={Spline} title="No links yet">
      A family whose values are indexes, such as <code>S[7] = 2</code>, is drawn here as arcs.
    </EmptyState>
  );
}
