import { Fragment, type ReactNode, useState } from 'react';

interface SectionProps<Item> {
  title?: string;
  items: readonly Item[];
  children(item: Item): ReactNode;
}

const AT_FIRST = 12;

/** A list that is left out when empty, and grows on request when long. */
export function Section<Item>({ title, items, children }: SectionProps<Item>): ReactNode {
  const [shown, setShown] = useState(AT_FIRST);
  if (items.length === 0) return null;
  return (
    <section aria-label={title}>
      {title && <h3 className="section-title">{title}</h3>}
      {[...items.slice(0, shown).entries()].map(([place, item]) => (
        <Fragment key={place}>{children(item)}</Fragment>
      ))}
      {items.length > shown && (
        <button type="button" className="why-link" onClick={() => setShown(4 * shown)}>
          and {items.length - shown} more
        </button>
      )}
    </section>
  );
}
