import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { revealBoxes } from '../../document/selection.ts';
import { useDocument } from '../../document/store.ts';
import { IconButton } from '../../widgets/Button.tsx';
import { useCanvas } from '../state.ts';

/** Case, accents and spaces do not count. */
function plain(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\p{M}\s]/gu, '')
    .toLowerCase();
}

/** On every tab, each from top to bottom. */
function boxesWith(patch: Patch, words: string): string[] {
  const wanted = plain(words);
  if (wanted === '') return [];
  return patch.tabs.flatMap(({ boxes }) =>
    boxes
      .filter(({ text }) => plain(text).includes(wanted))
      .sort((first, second) => first.y - second.y || first.x - second.x)
      .map(({ id }) => id),
  );
}

export function FindBar({ asked }: { asked: object }): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [words, setWords] = useState('');
  const { patch, selection } = useDocument();
  const found = boxesWith(patch, words);
  const shown = found.findIndex((id) => selection.boxes.has(id));

  useLayoutEffect(() => {
    if (asked) field.current?.select();
  }, [asked]);

  function search(typed: string): void {
    setWords(typed);
    const matches = boxesWith(patch, typed);
    if (!matches.some((id) => selection.boxes.has(id))) revealBoxes(matches.slice(0, 1));
  }

  function step(by: -1 | 1): void {
    const next = found.at(by === 1 ? (shown + 1) % found.length : Math.max(shown, 0) - 1);
    if (next !== undefined) revealBoxes([next]);
  }

  const close = (): void => useCanvas.setState({ finding: undefined });
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') step(event.shiftKey ? -1 : 1);
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
  }

  return (
    <search className="canvas-bar canvas-find">
      <input
        ref={field}
        className="input code"
        aria-label="Find a box"
        placeholder="Find a box"
        spellCheck={false}
        value={words}
        onChange={(event) => search(event.target.value)}
        onKeyDown={onKeyDown}
      />
      <output className="faint numeric">
        {words.trim() && (found.length > 0 ? `${shown + 1} of ${found.length}` : 'None')}
      </output>
      <IconButton label="Previous match" icon={ChevronUp} disabled={found.length === 0} onClick={() => step(-1)} />
      <IconButton label="Next match" icon={ChevronDown} disabled={found.length === 0} onClick={() => step(1)} />
      <IconButton label="Close find" icon={X} onClick={close} />
    </search>
  );
}
