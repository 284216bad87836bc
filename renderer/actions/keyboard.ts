import { matchesKey, ON_MAC } from './keys.ts';
import { type Action, allActions, isEnabled, runAction } from './registry.ts';

const TEXT_FIELDS =
  'textarea, select, [contenteditable], .monaco-editor, input:not([type=checkbox], [type=radio], [type=range])';
const CONTROLS = 'button, a, summary, input';
const STEPPED_CONTROLS = 'input[type=range], [role=slider], hr, [role=tree]';
const BROWSER_KEYS = ['Mod+D', 'Mod+E', 'Mod+G', 'Mod+J', 'Mod+K', 'Mod+O', 'Mod+S', 'F1'];

function isWithin(target: EventTarget | null, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

export function isTyping(event: Event): boolean {
  return isWithin(event.target, TEXT_FIELDS);
}

/** Runs actions on their keys. A handler that calls `preventDefault` keeps a key for itself. */
export function listenToKeyboard(): void {
  let movedByTab = false;

  /** Space presses a button that was reached with Tab; after a click it still means Play. */
  function belongsToControl(event: KeyboardEvent): boolean {
    if (event.key.startsWith('Arrow')) return isWithin(event.target, STEPPED_CONTROLS);
    return (event.key === ' ' || event.key === 'Enter') && movedByTab && isWithin(event.target, CONTROLS);
  }

  function dispatch(event: KeyboardEvent, accepts: (action: Action) => boolean): void {
    if (event.defaultPrevented || event.isComposing) return;
    const inDialog = document.querySelector('dialog[open], [role=menu]') !== null;
    const claimants = allActions().filter(
      (action) => accepts(action) && action.keys?.some((key) => matchesKey(event, key)),
    );
    const action = claimants.find((claimant) => (!inDialog || claimant.inDialogs) && isEnabled(claimant));
    if (!action) {
      // The browser would save or bookmark the page.
      if (claimants.length > 0 && BROWSER_KEYS.some((key) => matchesKey(event, key))) event.preventDefault();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    // A button that was only clicked would otherwise gain a focus ring.
    if (!movedByTab && !inDialog && event.target instanceof HTMLButtonElement) event.target.blur();
    if (!event.repeat || action.repeats) void runAction(action.id);
  }

  window.addEventListener('pointerdown', () => (movedByTab = false), true);
  // After a choice with the mouse, Space should play rather than open the list again.
  window.addEventListener(
    'change',
    ({ target }) => !movedByTab && target instanceof HTMLSelectElement && target.blur(),
  );
  // On the way down, so that no field can swallow Panic or Save.
  window.addEventListener(
    'keydown',
    (event) => {
      movedByTab ||= event.key === 'Tab';
      // On a Mac, Option with a digit types a sign that the user may want in the text.
      if (ON_MAC && event.altKey && !event.metaKey && isTyping(event)) return;
      dispatch(event, (action) => action.whileTyping === true);
    },
    true,
  );
  window.addEventListener('keydown', (event) => {
    if (!isTyping(event) && !belongsToControl(event)) dispatch(event, (action) => !action.whileTyping);
  });
}
