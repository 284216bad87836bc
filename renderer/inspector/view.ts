import { create } from 'zustand';
import type { Model } from '../../runtime/tree/model.ts';
import { useDocument } from '../document/store.ts';
import { selectUnit, useRun } from '../run/store.ts';

export type Side = 'notes' | 'plot' | 'arcs' | 'why' | 'breakpoints';

/** What the user has chosen to look at. It lasts while the panel is hidden. */
export interface InspectorView {
  /** The pane beside the table, and its share of the width. */
  side: Side;
  sideShare: number;
  /** What "why" explains; the whole unit when absent. */
  focus?: { member: string; box?: undefined } | { box: string; member?: undefined };
  filter: string;
  pinned: readonly string[];
  plotted: readonly string[];
  /** Only the families that the user has folded or unfolded. */
  unfolded: ReadonlyMap<string, boolean>;
  /** The families that the user has shown or hidden as arcs, and where the current state is read. */
  linked: ReadonlyMap<string, boolean>;
  stateSource?: string;
}

const FRESH = {
  focus: undefined,
  filter: '',
  pinned: [],
  plotted: [],
  unfolded: new Map(),
  linked: new Map(),
  stateSource: undefined,
};

export const useView = create<InspectorView>(() => ({ side: 'notes', sideShare: 0.42, ...FRESH }));

export function forgetPiece(): void {
  useView.setState(FRESH);
}

export function toggleMember(list: 'pinned' | 'plotted', member: string): void {
  const members = useView.getState()[list];
  const adding = !members.includes(member);
  useView.setState({ [list]: adding ? [...members, member] : members.filter((other) => other !== member) });
  if (adding && list === 'plotted') useView.setState({ side: 'plot' });
}

export function setUnfolded(family: string, open: boolean): void {
  useView.setState(({ unfolded }) => ({ unfolded: new Map(unfolded).set(family, open) }));
}

/** Asks why a member has its value in a unit, or without a member what happened in the unit. */
export function explain(unit: number, member?: string): void {
  selectUnit(unit);
  useView.setState({ focus: member === undefined ? undefined : { member }, side: 'why' });
}

let lastCompiled: Model | undefined;

/** The model of the run that is shown. While the patch has a mistake, that is the last one without. */
export function useShownModel(): Model | undefined {
  const finished = useRun((run) => run.finishedRun?.model);
  lastCompiled = useDocument((document) => document.compilation.model) ?? lastCompiled;
  return finished ?? lastCompiled;
}

export function useUnitsInBar(): number {
  const division = useShownModel()?.division ?? 1;
  return Math.max(1, Math.round(useRun((run) => run.settings.beatsInBar) * division));
}
