import { freePlace, liftAboveInlet, underneath } from '../../../compiler/edit/arrange.ts';
import { type Edited, rectangleOf } from '../../../compiler/edit/tabs.ts';
import { type Attachment, createBox, retypeBox } from '../../../compiler/edit/typed-box.ts';
import { type Point, snap } from '../../../compiler/layout/geometry.ts';
import { describeBox } from '../../../compiler/patch/facts.ts';
import { compileDocument } from '../../document/compile.ts';
import { findBox, openTab } from '../../document/selection.ts';
import { openTabOf, useDocument } from '../../document/store.ts';
import { refuse } from '../mistakes/refuse.ts';
import { applyEdited, soleBox, soleWire } from '../open-tab.ts';
import { currentScene } from '../scene/stage.ts';
import { type Typing, useCanvas } from '../state.ts';
import { pointerOrMiddle } from '../view/pointer.ts';
import { boundsOfBoxes, bringIntoSight } from '../view/viewport.ts';

/** The room that a new box is expected to need. */
const NEW_BOX = { x: 0, y: 0, width: 136, height: 28 };
/** In a patch of more boxes than this, the draft is compiled when the typing pauses rather than at every key. */
const QUICKLY_COMPILED = 400;
const PAUSE_MILLISECONDS = 250;

let pendingDraft: ReturnType<typeof setTimeout> | undefined;

function outcomeOf({ text, target }: Typing): Edited & { unwired?: string } {
  const { patch, tab, compilation } = useDocument.getState();
  if (!('box' in target)) return createBox(patch, tab, { ...target, text });
  const box = findBox(patch, target.box)?.box;
  return { patch: box ? retypeBox(patch, box, text, compilation.names) : patch, boxes: [target.box] };
}

/** On the way to `play`, `pla` reads as a variable; the new box should not be rewired as one meanwhile. */
function isHalfTypedWord({ text, target }: Typing): boolean {
  if ('box' in target || !/^\p{L}+$/u.test(text) || describeBox(text).slug !== 'variable') return false;
  return !useDocument.getState().compilation.names.some(({ name }) => name === text);
}

function redraft(): void {
  const { typing } = useCanvas.getState();
  if (!typing) return;
  const { patch, boxes } = outcomeOf(isHalfTypedWord(typing) ? { ...typing, text: '' } : typing);
  useCanvas.setState({ draft: { patch, compilation: compileDocument(patch), box: boxes[0], text: typing.text } });
}

function start(typing: Typing, at: Point): void {
  finishTyping();
  useCanvas.setState({ typing, hovered: undefined, refusal: undefined });
  redraft();
  bringIntoSight({ ...NEW_BOX, ...at });
}

export function typeInBox(box: string): void {
  const found = findBox(useDocument.getState().patch, box)?.box;
  if (found) start({ text: found.text, target: { box } }, { x: found.x, y: found.y });
}

export function typeNewBox(at: Point, attachment?: Attachment, text = ''): void {
  start({ text, target: { at: { x: snap(at.x), y: snap(at.y) }, attachment } }, at);
}

/** A box that goes on from the selection: on the selected wire, under the selected box, or else at the pointer. */
export function typeNextBox(text = ''): void {
  finishTyping();
  const { at, attachment } = nextPlace(text.startsWith('//'));
  typeNewBox(at, attachment, text);
}

function nextPlace(comment: boolean): { at: Point; attachment?: Attachment } {
  const document = useDocument.getState();
  const facts = document.compilation.boxes;
  const free = (from: Point, direction: 'right' | 'down'): Point =>
    freePlace(openTabOf(document), facts, [NEW_BOX], from, direction);
  const [box, wire] = [soleBox(), soleWire()];
  const lower = wire && !comment && currentScene().nodes.get(wire.to);
  if (wire && lower) return { at: lower.position, attachment: { kind: 'wire', wire: wire.id } };
  if (!box) return { at: free(pointerOrMiddle(), 'down') };

  const attachment: Attachment = { kind: 'box', box: box.id };
  const rectangle = rectangleOf(box, facts);
  const { role, outlets = [] } = facts.get(box.id) ?? {};
  if (!comment && outlets.length > 0) return { at: free(underneath(rectangle), 'right'), attachment };
  return { at: free(rectangle, !comment && role !== 'process' ? 'down' : 'right'), attachment };
}

export function setTypedText(text: string): void {
  const { typing } = useCanvas.getState();
  if (!typing) return;
  useCanvas.setState({ typing: { ...typing, text } });
  clearTimeout(pendingDraft);
  if (useDocument.getState().compilation.boxes.size <= QUICKLY_COMPILED) redraft();
  else pendingDraft = setTimeout(redraft, PAUSE_MILLISECONDS);
}

export function cancelTyping(): void {
  clearTimeout(pendingDraft);
  useCanvas.setState({ typing: undefined, draft: undefined });
}

/** Puts what was typed into the document as one step. A box that was left empty changes nothing. */
export function finishTyping(): void {
  const { typing } = useCanvas.getState();
  if (!typing) return;
  const text = tidied(typing.text);
  cancelTyping();
  if (text === '' || text === '//') return;

  const { target } = typing;
  const { tab, patch: before } = useDocument.getState();
  const tabs = before.tabs.length;
  const outcome = outcomeOf({ text, target });
  const followsOn = 'at' in target && target.attachment?.kind === 'box';
  const patch = followsOn ? liftAboveInlet(outcome.patch, tab, outcome.boxes[0]) : outcome.patch;
  applyEdited('box' in target ? 'retype box' : 'add box', { ...outcome, patch });
  bringIntoSight(boundsOfBoxes(outcome.boxes));
  if (outcome.unwired && 'at' in target) refuse(outcome.unwired, { x: target.at.x, y: target.at.y + NEW_BOX.height });
  if (outcome.patch.tabs.length > tabs) openTab(outcome.patch.tabs[tabs].id);
}

/** Every line of a comment starts with `//`, whether or not it was typed. */
function tidied(typed: string): string {
  const text = typed.trim();
  return text.startsWith('//') ? text.replace(/\n(?![ \t]*\/\/)/g, '\n// ') : text;
}

/** A draft stands on the document that it was made from, so it follows when that changes under it. */
export function followTypedDocument(): () => void {
  return useDocument.subscribe((now, before) => {
    if (now.identity !== before.identity || now.tab !== before.tab) cancelTyping();
    else if (now.patch !== before.patch) redraft();
  });
}
