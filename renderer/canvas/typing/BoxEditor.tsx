import { useViewport } from '@xyflow/react';
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { completeBox } from '../../../compiler/assist/complete.ts';
import type { PatchCompilation } from '../../../compiler/compilation.ts';
import type { Diagnostic, Fix } from '../../../compiler/diagnostics/diagnostic.ts';
import { definitionNames, describeBox } from '../../../compiler/patch/facts.ts';
import { findBox } from '../../document/selection.ts';
import { useDocument } from '../../document/store.ts';
import { hueOf } from '../boxes/look.ts';
import { MarkedText } from '../boxes/MarkedText.tsx';
import { marksOf } from '../boxes/marks.ts';
import { fixMistake, mistakesOf } from '../mistakes/fixing.ts';
import { usableNames } from '../open-tab.ts';
import { type Draft, useCanvas } from '../state.ts';
import { type Suggestion, Suggestions } from './Suggestions.tsx';
import { cancelTyping, finishTyping, setTypedText } from './session.ts';

const MOST_SUGGESTIONS = 80;

export function BoxEditor(): ReactNode {
  const typing = useCanvas((canvas) => canvas.typing);
  const draft = useCanvas((canvas) => canvas.draft);
  return typing && draft ? <OpenEditor text={typing.text} draft={draft} isNew={!('box' in typing.target)} /> : null;
}

function OpenEditor({ text, draft, isNew }: { text: string; draft: Draft; isNew: boolean }): ReactNode {
  const { x, y, zoom } = useViewport();
  const compilation = useDocument((document) => document.compilation);
  const field = useRef<HTMLTextAreaElement>(null);
  const [caret, setCaret] = useState(text.length);
  /** Set by the arrow keys; until then Enter ends the typing rather than taking a suggestion. */
  const [picked, setPicked] = useState<number>();
  const [suggesting, setSuggesting] = useState(text === '');

  useLayoutEffect(() => {
    const area = field.current;
    area?.focus({ preventScroll: true });
    if (area) selectForTyping(area, isNew ? 0 : area.value.length);
  }, [isNew]);

  const facts = describeBox(
    text,
    useMemo(() => definitionNames(draft.patch), [draft.patch]),
  );
  const suggestions = suggesting && facts.role !== 'comment' ? suggestionsAt(text, caret, compilation) : [];
  const box = findBox(draft.patch, draft.box)?.box;
  const current =
    box?.text === text && text.trim() !== ''
      ? mistakesOf(draft.compilation.diagnostics, { kind: 'box', id: draft.box })
      : [];
  // A word that is still being completed is no mistake yet.
  const mistakes = current.filter(
    ({ span }) => !suggestions.some((one) => one.span.start < caret && one.span.start === span?.start),
  );

  function take({ span, insert }: Suggestion): void {
    const area = field.current;
    if (!area) return;
    area.setSelectionRange(span.start, span.end);
    // Unlike setting the value, this keeps the field's own undo.
    document.execCommand('insertText', false, insert);
    selectForTyping(area, span.start, span.start + insert.length);
    setCaret(area.selectionStart);
    setSuggesting(false);
  }

  function fix(mistake: Diagnostic, repair: Fix): void {
    finishTyping();
    fixMistake(mistake, repair);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const count = suggestions.length;
    const fixable = current.find(({ fixes }) => fixes?.length);
    if (event.key === 'Escape') cancelTyping();
    else if (event.key === 'Enter' && event.altKey && fixable?.fixes) fix(fixable, fixable.fixes[0]);
    else if (event.key === 'Enter' && picked !== undefined && suggestions[picked]) take(suggestions[picked]);
    else if (event.key === 'Enter' && !event.shiftKey) finishTyping();
    else if (event.key === 'Tab' && count > 0) take(suggestions[picked ?? 0] ?? suggestions[0]);
    else if (event.key === 'Tab' && field.current) selectForTyping(field.current, field.current.selectionEnd);
    else if (event.key === 'ArrowDown' && count > 0) setPicked(((picked ?? -1) + 1) % count);
    else if (event.key === 'ArrowUp' && count > 0) setPicked(((picked ?? 0) + count - 1) % count);
    else if (event.key === ' ' && event.ctrlKey) setSuggesting(true);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const style = {
    '--hue': `var(${hueOf(facts)})`,
    transform: `translate(${x + (box?.x ?? 0) * zoom}px, ${y + (box?.y ?? 0) * zoom}px) scale(${Math.max(1, zoom)})`,
  };
  return (
    <>
      <div className="canvas-editor" style={style as CSSProperties}>
        <div className="canvas-text" aria-hidden>
          <MarkedText lines={[{ text, start: 0 }]} marks={marksOf(text, facts, mistakes)} />
          {'\u200b'}
        </div>
        <textarea
          ref={field}
          className="canvas-text"
          aria-label="Box text"
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={({ currentTarget }) => {
            setTypedText(currentTarget.value);
            setCaret(currentTarget.selectionStart);
            setPicked(undefined);
            setSuggesting(true);
          }}
          onSelect={({ currentTarget }) => setCaret(currentTarget.selectionStart)}
          onKeyDown={onKeyDown}
          // Switching to another window should not end the typing.
          onBlur={() => document.hasFocus() && finishTyping()}
        />
      </div>
      <Suggestions
        anchor={field}
        facts={facts}
        suggestions={suggestions}
        picked={picked}
        mistakes={mistakes}
        onTake={take}
        onFix={fix}
      />
    </>
  );
}

function suggestionsAt(text: string, caret: number, compilation: PatchCompilation): Suggestion[] {
  const wordStarted = text === '' || /[\p{L}\p{N}_.!*]$/u.test(text.slice(0, caret));
  const all = wordStarted ? completeBox(text, caret, usableNames(compilation)) : [];
  return all.filter(({ span, insert }) => text.slice(span.start, span.end) !== insert).slice(0, MOST_SUGGESTIONS);
}

/** Selects the next `?` before `end`, ready to be typed over; without one, puts the caret at `end`. */
function selectForTyping(area: HTMLTextAreaElement, from: number, end = area.value.length): void {
  const hole = area.value.startsWith('//') ? -1 : area.value.slice(0, end).indexOf('?', from);
  if (hole < 0) area.setSelectionRange(end, end);
  else area.setSelectionRange(hole, hole + 1);
}
