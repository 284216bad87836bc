import { addTo } from '../grouping.ts';
import type { Node } from '../patch/node.ts';
import type { Box, Tab } from '../patch/patch.ts';
import { commentLines, type Remark } from './comments.ts';
import type { Draft } from './draft.ts';

interface Note {
  lines: string[];
  remark: Remark;
  /** The comment box that it was. */
  old?: Node;
}

/** Draws a text's comments as boxes, keeping the old ones that still say the same or explain the same box. */
export function drawComments(draft: Draft, remarks: readonly Remark[], mainTab: Tab): void {
  const written = new Map<string, { node: Node; lines: string[] }[]>();
  for (const node of draft.nodes.all.toReversed()) {
    const isStillThere = node.live && draft.unchanged(node.box.id);
    const lines = node.facts.role === 'comment' || isStillThere ? commentLines(node.box.text) : [];
    if (lines.length > 0) addTo(written, lines[0], { node, lines });
  }
  const notes = remarks.flatMap((remark) => splitIntoNotes(remark, written));
  const rewritten = new Map<string | undefined, Node>();
  for (const { node } of [...written.values()].flat())
    if (node.facts.role === 'comment') rewritten.set(node.box.about ?? node.tab.id, node);
  const anchors = new Set([...draft.boxOf.values()].map(({ id }) => id));
  for (const { lines, remark, old } of notes) {
    // A comment in the text of another box stays there.
    if (old && old.facts.role !== 'comment') continue;
    const subject = remark.about && draft.boxOf.get(remark.about);
    const home = subject ?? (remark.before && draft.boxOf.get(remark.before));
    const tab = draft.boxes.get(home?.id ?? '')?.tab ?? mainTab;
    const edited = old ? undefined : rewritten.get(subject?.id ?? tab.id);
    if (edited) rewritten.delete(subject?.id ?? tab.id);
    const unwritten = draft.boxes.get(old?.box.about ?? '');
    if (old && unwritten && !anchors.has(unwritten.box.id)) draft.keep(unwritten.tab, old.box);
    else if (old) draft.keep((!subject && draft.tabs.get(old.tab.id)) || tab, placed(old.box, subject, remark));
    else if (edited) draft.keep(tab, placed({ ...edited.box, text: lines.join('\n') }, subject, remark));
    else
      Object.assign(
        draft.add(tab, lines.join('\n')),
        subject && { about: subject.id },
        remark.trailing && { trailing: true },
      );
  }
}

function placed(comment: Box, subject: Box | undefined, remark: Remark): Box {
  const { about, trailing, ...rest } = comment;
  if (about === subject?.id && Boolean(trailing) === Boolean(remark.trailing)) return comment;
  return { ...rest, ...(subject && { about: subject.id }), ...(remark.trailing && { trailing: true }) };
}

/** Several comment boxes above one form run together in the text, and are told apart again here. */
function splitIntoNotes(remark: Remark, written: Map<string, { node: Node; lines: string[] }[]>): Note[] {
  const notes: Note[] = [];
  for (let line = 0; line < remark.lines.length; ) {
    const candidates = written.get(remark.lines[line]) ?? [];
    const found = candidates.findLastIndex(({ lines }) =>
      lines.every((text, offset) => remark.lines[line + offset] === text),
    );
    const last = notes.at(-1);
    if (found >= 0) {
      const [{ node, lines }] = candidates.splice(found, 1);
      notes.push({ lines, remark, old: node });
      line += lines.length;
    } else if (last && !last.old) {
      last.lines.push(remark.lines[line++]);
    } else {
      notes.push({ lines: [remark.lines[line++]], remark });
    }
  }
  return notes;
}
