import { type CSSProperties, type KeyboardEvent, type ReactNode, useState } from 'react';
import { openTab } from '../../document/selection.ts';
import { useDocument } from '../../document/store.ts';
import { Prose } from '../../help/Prose.tsx';
import { showHelp } from '../../help/topic.ts';
import { typeNextBox } from '../typing/session.ts';
import { DRAGGED_BOX, type PaletteEntry, paletteSections } from './entries.ts';
import './palette.css';

function add({ template }: PaletteEntry): void {
  openTab(useDocument.getState().tab);
  typeNextBox(template);
}

export function Palette(): ReactNode {
  const compilation = useDocument((document) => document.compilation);
  const [words, setWords] = useState('');
  const [pointed, setPointed] = useState<PaletteEntry>();
  const sections = paletteSections(compilation, words);

  function onSearchKey(event: KeyboardEvent<HTMLInputElement>): void {
    const all = sections.flatMap(({ entries }) => entries);
    const best = all.find(({ name }) => name.startsWith(words.trim())) ?? all[0];
    if (event.key === 'Enter' && best) add(best);
    else if (event.key === 'Escape') event.currentTarget.blur();
    else return;
    event.preventDefault();
    setWords('');
  }

  return (
    <div className="panel canvas-palette">
      <div className="panel-bar">
        <input
          className="input"
          aria-label="Search boxes"
          placeholder="Search boxes"
          spellCheck={false}
          value={words}
          onChange={(event) => setWords(event.target.value)}
          onKeyDown={onSearchKey}
        />
      </div>
      <div className="panel-body padded" onPointerLeave={() => setPointed(undefined)}>
        {sections.map(({ title, hue, entries }) => (
          <section key={title} aria-label={title} style={{ '--hue': `var(${hue})` } as CSSProperties}>
            <h3 className="section-title">{title}</h3>
            {entries.map((entry) => (
              <button
                key={entry.slug ?? entry.name}
                type="button"
                className="code"
                draggable
                onDragStart={(event) => event.dataTransfer.setData(DRAGGED_BOX, entry.template)}
                onClick={() => add(entry)}
                onContextMenu={(event) => {
                  event.preventDefault();
                  showHelp(entry.slug ?? 'call');
                }}
                onPointerEnter={() => setPointed(entry)}
                onFocus={() => setPointed(entry)}
              >
                {entry.name}
              </button>
            ))}
          </section>
        ))}
        {sections.length === 0 && <span className="faint">No box has these words.</span>}
      </div>
      <footer className={pointed ? 'soft' : 'faint'}>
        <Prose text={pointed?.summary ?? 'Click a box or drag it onto the canvas. Right-click for its help.'} />
      </footer>
    </div>
  );
}
