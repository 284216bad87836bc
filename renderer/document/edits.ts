import { type Draft, produce } from 'immer';
import type { Patch } from '../../compiler/patch/patch.ts';
import { compileDocument } from './compile.ts';
import { sameMeaning } from './meaning.ts';
import { type DocumentState, type Selection, type Snapshot, type Step, useDocument } from './store.ts';

export interface EditOptions {
  /** Edits in a row with the same gesture undo as one step, until `endGesture`. */
  gesture?: string;
  /** What is selected afterwards. */
  select?: { boxes?: Iterable<string>; wires?: Iterable<string> };
  /** The tab that is open afterwards. */
  tab?: string;
}

const MOST_STEPS = 2000;

/** One step of undo. `label` completes "Undo …": `move boxes`. `change` must leave its argument as it is. */
export function applyEdit(label: string, change: (patch: Patch) => Patch, options: EditOptions = {}): void {
  const state = useDocument.getState();
  const patch = change(state.patch);
  if (patch === state.patch) return;
  const { gesture, select, tab } = options;
  const goesOn = gesture !== undefined && gesture === state.gesture;
  useDocument.setState({
    ...moveTo(state, {
      patch,
      tab: tab ?? state.tab,
      view: tab === undefined ? state.view : undefined,
      selection: select ? { boxes: new Set(select.boxes), wires: new Set(select.wires) } : state.selection,
    }),
    past: goesOn ? state.past : [...state.past.slice(1 - MOST_STEPS), stepOf(state, label)],
    future: [],
    gesture,
  });
}

/** As `applyEdit`, for a small change that is easier to write as assignments. */
export function editDraft(label: string, recipe: (patch: Draft<Patch>) => void, options?: EditOptions): void {
  applyEdit(label, (patch) => produce(patch, (draft) => void recipe(draft)), options);
}

export function endGesture(): void {
  if (useDocument.getState().gesture !== undefined) useDocument.setState({ gesture: undefined });
}

export function undo(): void {
  travel('past', 'future');
}

export function redo(): void {
  travel('future', 'past');
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = useDocument.getState();
  const step = state[from].at(-1);
  if (!step) return;
  useDocument.setState({
    ...moveTo(state, step),
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], stepOf(state, step.label)],
    gesture: undefined,
  });
}

function stepOf({ patch, tab, view, selection }: Snapshot, label: string): Step {
  return { label, patch, tab, view, selection };
}

function moveTo(state: DocumentState, { patch, tab, view, selection }: Snapshot): Partial<DocumentState> {
  const compilation = sameMeaning(state.patch, patch) ? state.compilation : compileDocument(patch);
  return {
    patch,
    compilation,
    view,
    tab: patch.tabs.some(({ id }) => id === tab) ? tab : patch.tabs[0].id,
    selection: withoutMissing(selection, compilation),
  };
}

function withoutMissing(selection: Selection, present: DocumentState['compilation']): Selection {
  const boxes = new Set([...selection.boxes].filter((id) => present.boxes.has(id)));
  const wires = new Set([...selection.wires].filter((id) => present.wires.has(id)));
  return boxes.size === selection.boxes.size && wires.size === selection.wires.size ? selection : { boxes, wires };
}
