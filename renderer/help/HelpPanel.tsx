import { ArrowLeft } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { answersSearch, CATALOGUE, entryBySlug } from '../../compiler/catalogue/catalogue.ts';
import { CATEGORIES, type CatalogueEntry } from '../../compiler/catalogue/entry.ts';
import { CATEGORY_HUES } from '../theme/hues.ts';
import { Button } from '../widgets/Button.tsx';
import { EmptyState } from '../widgets/EmptyState.tsx';
import { HelpExample } from './HelpExample.tsx';
import { Prose } from './Prose.tsx';
import { showHelp, useHelp } from './topic.ts';

function hueOf({ category }: CatalogueEntry): { color: string } {
  return { color: `var(${CATEGORY_HUES[category]})` };
}

function HelpIndex(): ReactNode {
  const [search, setSearch] = useState('');
  const found = CATALOGUE.filter((entry) => answersSearch(entry, search));
  const sections = CATEGORIES.map((category) => ({
    category,
    entries: found.filter((entry) => entry.category === category),
  }));
  return (
    <div className="panel">
      <div className="panel-bar">
        <input
          className="input spacer"
          type="search"
          aria-label="Search the help"
          placeholder="Search, or select a box and press F1"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      </div>
      <div className="panel-body help-index">
        {found.length === 0 && <EmptyState title="No box has those words" />}
        {sections
          .filter(({ entries }) => entries.length > 0)
          .map(({ category, entries }) => (
            <section key={category}>
              <h2 className="section-title">{category}</h2>
              {entries.map((entry) => (
                <button key={entry.slug} type="button" className="row" onClick={() => showHelp(entry.slug)}>
                  <code style={hueOf(entry)}>{entry.name}</code>
                  <Prose text={entry.summary} />
                </button>
              ))}
            </section>
          ))}
      </div>
    </div>
  );
}

function HelpPage({ entry }: { entry: CatalogueEntry }): ReactNode {
  return (
    <div className="panel">
      <div className="panel-bar">
        <Button look="quiet" icon={ArrowLeft} onClick={() => showHelp()}>
          All boxes
        </Button>
        <span className="spacer" />
        <span className="faint">{entry.category}</span>
      </div>
      <article className="panel-body help-page">
        <h2 style={hueOf(entry)}>{entry.name}</h2>
        <p className="help-summary">
          <Prose text={entry.summary} />
        </p>
        <pre>
          {entry.usage.map((line) => (
            <span key={line}>{line}</span>
          ))}
        </pre>
        {entry.details
          ?.split('\n')
          .filter(Boolean)
          .map((paragraph) => (
            <p key={paragraph} className="soft">
              <Prose text={paragraph} />
            </p>
          ))}
        <HelpExample slug={entry.slug} />
      </article>
    </div>
  );
}

export function HelpPanel(): ReactNode {
  const entry = useHelp(({ slug }) => (slug === undefined ? undefined : entryBySlug(slug)));
  return entry ? <HelpPage key={entry.slug} entry={entry} /> : <HelpIndex />;
}
