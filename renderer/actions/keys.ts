/** The parts of a keyboard event that decide which key it is. */
export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export const ON_MAC = typeof navigator !== 'undefined' && /Mac|iPhone|iPad/.test(navigator.platform);

interface Chord {
  key: string;
  mod: boolean;
  alt: boolean;
  shift: boolean;
}

/** Reads `Mod+Shift+Z`, `Space` or `Mod++`. `Mod` is Command on a Mac and Ctrl elsewhere. */
function readChord(written: string): Chord {
  const parts = written.split(/\+(?=.)/);
  const key = parts.pop() ?? '';
  return { key, mod: parts.includes('Mod'), alt: parts.includes('Alt'), shift: parts.includes('Shift') };
}

/** A letter is the one printed on the key; only where that is not Latin does the key's position count. */
function isLetter(press: KeyPress, letter: string): boolean {
  const printsAscii = /^[ -~]$/.test(press.key);
  return printsAscii ? press.key.toUpperCase() === letter : press.code === `Key${letter}`;
}

/** AltGr, which Windows reports as Ctrl+Alt, and a Mac's Option type a character that is not on the bare key. */
function typesThirdLevel({ key, ctrlKey, metaKey, altKey }: KeyPress, onMac: boolean): boolean {
  return altKey && !metaKey && ctrlKey !== onMac && /^[^a-z\d]$/i.test(key);
}

export function matchesKey(press: KeyPress, written: string, onMac: boolean = ON_MAC): boolean {
  const { key, mod, alt, shift } = readChord(written);
  if (typesThirdLevel(press, onMac)) {
    if (press.key === written) return true;
    if (!onMac) return false;
  }
  const [modDown, otherDown] = onMac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  if (modDown !== mod || otherDown || press.altKey !== alt) return false;
  // Which signs need Shift depends on the layout, and on a French one the digits do.
  if (/^[^A-Z]$/.test(key) && press.key === key) return true;
  if (press.shiftKey !== shift) return false;
  if (/^\d$/.test(key)) return press.code === `Digit${key}` && !'+-'.includes(press.key);
  if (/^[A-Z]$/.test(key)) return isLetter(press, key);
  return press.key === (key === 'Space' ? ' ' : key);
}

const KEY_SIGNS: Readonly<Record<string, string>> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
};

/** `Ctrl+Shift+Z`, or `⇧⌘Z` on a Mac. */
export function describeKey(written: string, onMac: boolean = ON_MAC): string {
  const { key, mod, alt, shift } = readChord(written);
  const modifiers = onMac ? [alt && '⌥', shift && '⇧', mod && '⌘'] : [mod && 'Ctrl+', alt && 'Alt+', shift && 'Shift+'];
  return modifiers.filter(Boolean).join('') + (KEY_SIGNS[key] ?? key);
}
