import { Cable, Group, MessageSquare, Pencil, SquareArrowOutUpRight, SquarePlus, Wrench } from 'lucide-react';
import { connect, reorderWire, siblingsOf } from '../../../compiler/edit/wires.ts';
import { tabName } from '../../../compiler/patch/facts.ts';
import type { Wire } from '../../../compiler/patch/patch.ts';
import { notify } from '../../app/notices.ts';
import { applyEdit } from '../../document/edits.ts';
import { askToRename } from '../../document/naming.tsx';
import { openTab } from '../../document/selection.ts';
import { openTabOf, useDocument } from '../../document/store.ts';
import { lookOf } from '../boxes/look.ts';
import { firstFix, fixMistake } from '../mistakes/fixing.ts';
import { refuse } from '../mistakes/refuse.ts';
import { editTab, selectedBoxes, soleBox, soleWire } from '../open-tab.ts';
import { typeInBox, typeNextBox } from '../typing/session.ts';
import { boxesSelected, canvasActions } from './canvas-action.ts';
import { askToEncapsulate, renamableInSelection } from './naming.ts';

function calledName(box: string | undefined): string | undefined {
  const facts = useDocument.getState().compilation.boxes.get(box ?? '');
  return facts && lookOf(facts) === 'call' ? facts.definition : undefined;
}

export function openDefinitionOf(box: string | undefined): void {
  const { patch, compilation } = useDocument.getState();
  const name = calledName(box);
  const tab = patch.tabs.find((candidate) => tabName(candidate) === name);
  const file = compilation.names.find((thing) => thing.kind === 'def' && thing.name === name)?.at.file;
  if (tab) openTab(tab.id);
  else notify(file ? `${name} is defined in ${file}. Open that file to change it.` : `Nothing is called ${name} yet.`);
}

/** The highest of the selected boxes starts, or feeds, each of the others. */
function wireSelection(): void {
  const { patch, tab } = useDocument.getState();
  const [upper, ...lower] = selectedBoxes().sort((first, second) => first.y - second.y);
  let wired = patch;
  for (const box of lower.sort((first, second) => first.x - second.x)) {
    const { value, diagnostics } = connect(wired, tab, { box: upper.id }, { box: box.id });
    if (value) wired = value;
    else refuse(diagnostics[0].message, { x: box.x, y: box.y + 32 });
  }
  applyEdit('add wire', () => wired);
}

/** The selected wire, or the one that starts the selected box, if it can move that way among its siblings. */
function movableWire(step: -1 | 1): Wire | undefined {
  const document = useDocument.getState();
  const tab = openTabOf(document);
  const box = soleBox()?.id;
  const wire = soleWire() ?? tab.wires.find(({ to, inlet }) => to === box && inlet === 0);
  const siblings = wire ? siblingsOf(tab, wire, document.compilation.boxes) : [];
  return wire && siblings[siblings.indexOf(wire) + step] ? wire : undefined;
}

export const PATCHING_ACTIONS = [
  ...canvasActions('Patch', 'boxes', [
    { id: 'canvas.newBox', title: 'New box', icon: SquarePlus, keys: ['N'], run: () => typeNextBox() },
    { id: 'canvas.newComment', title: 'New comment', icon: MessageSquare, keys: ['C'], run: () => typeNextBox('// ') },
    {
      id: 'canvas.retype',
      title: 'Edit the box’s text',
      icon: Pencil,
      keys: ['Enter'],
      enabled: () => soleBox() !== undefined,
      run: () => typeInBox(soleBox()?.id ?? ''),
    },
    {
      id: 'canvas.fix',
      title: 'Fix the mistake',
      icon: Wrench,
      keys: ['Alt+Enter'],
      enabled: () => firstFix() !== undefined,
      run: () => {
        const found = firstFix();
        if (found) fixMistake(found.mistake, found.fix);
      },
    },
    {
      id: 'canvas.rename',
      title: 'Rename with its uses…',
      keys: ['F2'],
      enabled: () => renamableInSelection().length > 0,
      run: () => askToRename(renamableInSelection()[0]),
    },
    {
      id: 'canvas.encapsulate',
      title: 'Encapsulate as a definition…',
      icon: Group,
      keys: ['Mod+G'],
      enabled: boxesSelected(1),
      run: askToEncapsulate,
    },
    {
      id: 'canvas.openDefinition',
      title: 'Open the definition',
      icon: SquareArrowOutUpRight,
      keys: ['O'],
      enabled: () => calledName(soleBox()?.id) !== undefined,
      run: () => openDefinitionOf(soleBox()?.id),
    },
  ]),
  ...canvasActions('Patch', 'wires', [
    {
      id: 'canvas.wire',
      title: 'Wire the selected boxes',
      icon: Cable,
      keys: ['W'],
      enabled: boxesSelected(2),
      run: wireSelection,
    },
    ...([-1, 1] as const).map((step) => ({
      id: step < 0 ? 'canvas.earlier' : 'canvas.later',
      title: step < 0 ? 'Start earlier' : 'Start later',
      keys: step < 0 ? ['E', '['] : ['Shift+E', ']'],
      enabled: () => movableWire(step) !== undefined,
      run: () => editTab('reorder wires', (patch, tab) => reorderWire(patch, tab, movableWire(step)?.id ?? '', step)),
    })),
  ]),
];
