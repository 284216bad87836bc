import { type ReactNode, type RefObject, useLayoutEffect, useRef } from 'react';
import type { completeBox } from '../../../compiler/assist/complete.ts';
import { entryBySlug } from '../../../compiler/catalogue/catalogue.ts';
import type { BoxFacts } from '../../../compiler/catalogue/entry.ts';
import type { Diagnostic, Fix } from '../../../compiler/diagnostics/diagnostic.ts';
import { Prose } from '../../help/Prose.tsx';
import { CATEGORY_HUES } from '../../theme/hues.ts';
import { MistakeList } from '../mistakes/MistakeList.tsx';

export type Suggestion = ReturnType<typeof completeBox>[number];

interface SuggestionsProps {
  anchor: RefObject<HTMLElement | null>;
  facts: BoxFacts;
  suggestions: readonly Suggestion[];
  picked: number | undefined;
  mistakes: readonly Diagnostic[];
  onTake: (suggestion: Suggestion) => void;
  onFix: (mistake: Diagnostic, fix: Fix) => void;
}

const GAP = 8;

/** Under the box that is being typed: what is wrong with it, and what could come next or else how it is written. */
export function Suggestions({
  anchor,
  facts,
  suggestions,
  picked,
  mistakes,
  onTake,
  onFix,
}: SuggestionsProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const entry = facts.role === 'comment' ? undefined : entryBySlug(facts.slug ?? '');

  useLayoutEffect(() => {
    const [popup, box] = [ref.current, anchor.current?.getBoundingClientRect()];
    if (!popup || !box) return;
    if (!popup.matches(':popover-open')) popup.showPopover();
    const fitsBelow = box.bottom + popup.offsetHeight + 2 * GAP < innerHeight;
    popup.style.left = `${Math.max(GAP, Math.min(box.left, innerWidth - popup.offsetWidth - GAP))}px`;
    popup.style.top = `${fitsBelow ? box.bottom + GAP : box.top - GAP - popup.offsetHeight}px`;
    popup.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  });

  if (suggestions.length + mistakes.length === 0 && !entry) return null;
  return (
    // The press must not take the focus from the box, which would end the typing.
    <div
      ref={ref}
      className="popup canvas-suggestions"
      popover="manual"
      onPointerDown={(event) => event.preventDefault()}
    >
      <MistakeList mistakes={mistakes} onFix={onFix} />
      {suggestions.length > 0 ? (
        <div role="listbox" aria-label="Suggestions">
          {suggestions.map((suggestion, index) => (
            <button
              key={`${suggestion.kind} ${suggestion.label} ${suggestion.insert}`}
              type="button"
              role="option"
              className="row"
              tabIndex={-1}
              aria-selected={index === picked}
              onClick={() => onTake(suggestion)}
            >
              <code style={{ color: colourOf(suggestion) }}>{suggestion.label}</code>
              <span className="clipped soft">
                <Prose text={suggestion.detail} />
              </span>
              {index === (picked ?? 0) && <kbd>Tab</kbd>}
            </button>
          ))}
        </div>
      ) : (
        entry && (
          <div className="canvas-usage">
            <code>{entry.usage.join('\n')}</code>
            <span className="soft">
              <Prose text={entry.summary} />
            </span>
          </div>
        )
      )}
    </div>
  );
}

function colourOf({ slug }: Suggestion): string | undefined {
  const entry = entryBySlug(slug ?? '');
  return entry && `var(${CATEGORY_HUES[entry.category]})`;
}
