import { create } from 'zustand';
import { showPanel } from '../app/docks.ts';
import { useDocument } from '../document/store.ts';

/** The slug of the box that the Help panel explains; it lists them all when there is none. */
export const useHelp = create<{ slug?: string }>(() => ({}));

export function showHelp(slug?: string): void {
  useHelp.setState({ slug });
  showPanel('help');
}

export function slugOfSelection(): string | undefined {
  const { selection, compilation } = useDocument.getState();
  const [first] = selection.boxes;
  return compilation.boxes.get(first)?.slug;
}
