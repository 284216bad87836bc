import { ClipboardPaste, Copy, CopyPlus, Scissors, Trash2 } from 'lucide-react';
import { deleteItems } from '../../../compiler/edit/boxes.ts';
import { copyBoxes, duplicate, paste } from '../../../compiler/edit/clipboard.ts';
import { bridgeOver } from '../../../compiler/edit/wires.ts';
import { isTyping } from '../../actions/keyboard.ts';
import { matchesKey } from '../../actions/keys.ts';
import { notify } from '../../app/notices.ts';
import { useDocument } from '../../document/store.ts';
import { refuse } from '../mistakes/refuse.ts';
import { applyEdited, editTab, isCanvasShown, soleBox } from '../open-tab.ts';
import { pointerOrMiddle } from '../view/pointer.ts';
import { boundsOfBoxes, bringIntoSight } from '../view/viewport.ts';
import { anythingSelected, boxesSelected, canvasActions, selectedIds } from './canvas-action.ts';

/** For Paste from a menu, where the browser may refuse to read the clipboard. */
let lastCopied = '';

function copiedText(): string {
  const { patch, tab } = useDocument.getState();
  lastCopied = copyBoxes(patch, tab, selectedIds());
  return lastCopied;
}

function deleteSelection(label = 'delete'): void {
  const { selection, compilation } = useDocument.getState();
  editTab(label, (patch, tab) => deleteItems(patch, tab, selection.boxes, selection.wires));
  if (compilation.boxes.get(soleBox()?.id ?? '')?.role === 'head' && selection.boxes.size === 1) {
    notify('This box names the tab and starts what is wired below it, so it stays.');
  }
}

function pasteText(text: string): void {
  const { patch, tab } = useDocument.getState();
  const { value, diagnostics } = paste(patch, tab, text, pointerOrMiddle());
  if (!value) refuse(diagnostics[0].message, pointerOrMiddle());
  else applyEdited('paste', value);
  if (value?.boxes.length) bringIntoSight(boundsOfBoxes(value.boxes));
}

function duplicateSelection(): void {
  const { patch, tab } = useDocument.getState();
  applyEdited('duplicate', duplicate(patch, tab, selectedIds()));
  bringIntoSight(boundsOfBoxes(selectedIds()));
}

function isForCanvas(event: Event): boolean {
  return isCanvasShown() && !isTyping(event) && document.querySelector('dialog[open]') === null;
}

/** The keys, and the desktop's own menu, work through the page's clipboard events, which need no permission. */
export function listenToClipboard(): void {
  let middleClick = false;
  // On Linux the middle button pastes, but here it pans.
  window.addEventListener('pointerup', (event) => (middleClick = event.button === 1), true);
  window.addEventListener('pointerdown', () => (middleClick = false), true);
  document.addEventListener('keydown', (event) => {
    middleClick = false;
    // Kept from the actions below, which would cancel the key and with it the event.
    if (['Mod+C', 'Mod+X', 'Mod+V'].some((key) => matchesKey(event, key))) event.stopPropagation();
  });
  for (const type of ['copy', 'cut'] as const) {
    document.addEventListener(type, (event) => {
      if (!isForCanvas(event) || selectedIds().size === 0 || getSelection()?.toString()) return;
      event.preventDefault();
      event.clipboardData?.setData('text/plain', copiedText());
      if (type === 'cut') deleteSelection('cut');
    });
  }
  document.addEventListener('paste', (event) => {
    if (!isForCanvas(event) || middleClick) return;
    event.preventDefault();
    pasteText(event.clipboardData?.getData('text/plain') ?? '');
  });
}

function copySelection(): Promise<void> {
  return navigator.clipboard.writeText(copiedText());
}

export const CLIPBOARD_ACTIONS = canvasActions('Edit', 'clipboard', [
  {
    id: 'canvas.cut',
    title: 'Cut',
    icon: Scissors,
    keys: ['Mod+X'],
    enabled: boxesSelected(1),
    run: () => copySelection().then(() => deleteSelection('cut')),
  },
  { id: 'canvas.copy', title: 'Copy', icon: Copy, keys: ['Mod+C'], enabled: boxesSelected(1), run: copySelection },
  {
    id: 'canvas.paste',
    title: 'Paste',
    icon: ClipboardPaste,
    keys: ['Mod+V'],
    run: async () => pasteText(await navigator.clipboard.readText().catch(() => lastCopied)),
  },
  {
    id: 'canvas.duplicate',
    title: 'Duplicate',
    icon: CopyPlus,
    keys: ['Mod+D'],
    enabled: boxesSelected(1),
    run: duplicateSelection,
  },
  {
    id: 'canvas.delete',
    title: 'Delete',
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    enabled: anythingSelected,
    run: () => deleteSelection(),
  },
  {
    id: 'canvas.takeOut',
    title: 'Delete and keep the chain',
    keys: ['Shift+Delete', 'Shift+Backspace'],
    enabled: boxesSelected(1),
    run: () =>
      editTab('delete', (patch, tab) => {
        const bridged = [...selectedIds()].reduce((sofar, box) => bridgeOver(sofar, tab, box), patch);
        return deleteItems(bridged, tab, selectedIds());
      }),
  },
]);
