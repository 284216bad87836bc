import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '../widgets/Button.tsx';
import { Menu, type MenuEntry } from '../widgets/Menu.tsx';

/** Lists the tabs of a strip that has no room for them all. */
export function AllTabs({ entries }: { entries: readonly MenuEntry[] }): ReactNode {
  const [place, setPlace] = useState<DOMRect>();
  return (
    <>
      <IconButton
        icon={ChevronDown}
        label="All tabs"
        aria-haspopup="menu"
        aria-expanded={place !== undefined}
        onClick={({ currentTarget }) => setPlace(place ? undefined : currentTarget.getBoundingClientRect())}
      />
      {place && (
        <Menu
          label="All tabs"
          at={{ x: place.left, y: place.bottom }}
          entries={entries}
          onClose={() => setPlace(undefined)}
        />
      )}
    </>
  );
}
