import { applyFix } from '../../compiler/edit/fixes.ts';
import type { Patch } from '../../compiler/patch/patch.ts';
import { addObject, addRelation, applyMoves, newObject, type Spot, shiftLanes } from '../../compiler/score/edits.ts';
import { separateLanes } from '../../compiler/score/lanes.ts';
import { describeRelation, describeRule } from '../../compiler/score/network.ts';
import { readScore } from '../../compiler/score/read.ts';
import type { RelationKind, Score, ScoreObject } from '../../compiler/score/score.ts';
import { validateScore } from '../../compiler/score/validate.ts';
import type { Handle } from '../../host/protocol/score.ts';
import { notify, notifyError } from '../app/notices.ts';
import { request } from '../connection/connection.ts';
import { applyEdit } from '../document/edits.ts';
import { useDocument } from '../document/store.ts';
import { useRun } from '../run/store.ts';
import { currentScore } from './open-score.ts';
import { selectInScore, useTimeline } from './state.ts';

let queue: Promise<unknown> = Promise.resolve();

/** Edits wait for the host, so each takes its turn and starts from the score that the last one left. */
export function inTurn(edit: () => Promise<void> | void): Promise<unknown> {
  queue = queue.then(edit).catch(notifyError);
  return queue;
}

/** Adds a declaration box to the patch's first canvas. */
export function withDeclaration(patch: Patch, text: string): Patch {
  const at = { text: '', box: patch.tabs[0].boxes[0]?.id };
  return applyFix(patch, { severity: 'error', message: '', at }, { kind: 'declare', title: text, text });
}

function isDeclared(name: string): boolean {
  return useDocument.getState().compilation.names.some((thing) => thing.name === name);
}

/** Saves a score into the patch, unless undo or another piece has replaced the one that it was made from. */
export function commit(
  label: string,
  from: Score,
  score: Score,
  keep?: string,
  also = (patch: Patch): Patch => patch,
): void {
  if (from !== currentScore()) return;
  const read = readScore(separateLanes(score, keep));
  if ('problem' in read) throw new Error(read.problem.replace('cannot be read', 'would be too large'));
  applyEdit(label, (patch) => also({ ...patch, score: read.score }));
  if (useRun.getState().state !== 'stopped') notify('Stop and play again to hear the edited score from its start.');
}

export interface Proposal {
  score: Score;
  /** The objects that should stay where they are, if they can. */
  keep?: string[];
  /** What is refused if the rules clash, and the id of its own rule, which is left out of the reasons. */
  title?: string;
  subject?: string;
  select?: string[];
  also?: (patch: Patch) => Patch;
}

/** Makes a change and moves what must move for it, or refuses it and marks the rules that are in its way. */
export function propose(label: string, make: (score: Score) => Proposal | undefined): Promise<unknown> {
  return inTurn(async () => {
    const from = currentScore();
    const proposal = make(from);
    if (!proposal || proposal.score === from) return;
    const { score, keep = [], title = `Cannot ${label}`, subject, select, also } = proposal;
    const settlement =
      validateScore(score).length === 0 ? { moves: [] } : await request('score/settle', { score, keep });
    if ('moves' in settlement) {
      commit(label, from, applyMoves(score, settlement.moves), keep[0], also);
      if (select) selectInScore(select);
      return;
    }
    // A score that was saved with several clashes is mended one removal at a time.
    const removes = score.relations.length < from.relations.length || score.objects.length < from.objects.length;
    if (removes) return commit(label, from, score);
    const others = settlement.clash.filter(({ id }) => id !== subject);
    const rules = others.map((rule) => ({ id: rule.id, text: describeRule(score, rule) }));
    useTimeline.setState({ refusal: { title, rules } });
  });
}

export function create(kind: ScoreObject['kind'], spot: Spot): Promise<unknown> {
  useTimeline.setState({ tool: 'select' });
  return propose(`add ${kind === 'point' ? 'control point' : kind}`, (score) => {
    const object = newObject(score, kind, spot);
    const also = (patch: Patch): Patch =>
      object.kind === 'event' && !isDeclared(object.trigger)
        ? withDeclaration(patch, `input ${object.trigger}: bool`)
        : patch;
    return { score: addObject(score, object), keep: [object.id], select: [object.id], also };
  });
}

export function relate(from: string, kind: RelationKind, to: string): Promise<unknown> {
  return propose('add relation', (before) => {
    if (before.relations.some((each) => each.from === from && each.kind === kind && each.to === to)) return undefined;
    const score = addRelation(before, from, kind, to);
    const added = score.relations[score.relations.length - 1];
    return { score, keep: [from, to], title: `“${describeRelation(score, added)}” cannot hold`, subject: added.id };
  });
}

/** A whole drag at once, for the arrow keys and the number fields. */
export function shift(ids: string[], handle: Handle, by: number, lanes = 0): Promise<unknown> {
  return inTurn(async () => {
    const from = currentScore();
    if (by !== 0) await request('score/grab', { score: from, ids, handle });
    const score = shiftLanes(applyMoves(from, by === 0 ? [] : await request('score/drag', { by })), ids, lanes);
    if (score !== from) commit(handle === 'whole' ? 'move in the score' : 'stretch in the score', from, score, ids[0]);
  });
}
