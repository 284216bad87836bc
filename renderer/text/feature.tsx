import { Code } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import type { Feature } from '../app/contributions.ts';
import { showPanel } from '../app/docks.ts';
import { notify } from '../app/notices.ts';
import { revealBoxes } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { applyDraft, currentDraft, setDraft, useDrafts } from './draft.ts';

/** The canvas is drawn first, even when this panel was left open. */
const TextPanel = lazy(async () => {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return import('./TextPanel.tsx');
});

function DraftBadge(): ReactNode {
  const identity = useDocument((state) => state.identity);
  return (
    useDrafts((drafts) => drafts[identity] !== undefined) && (
      <span className="dot" data-tone="warning" title="Not applied yet" />
    )
  );
}

function apply(): void {
  const known = useDocument.getState().compilation.boxes;
  if (applyDraft()) {
    revealBoxes([...useDocument.getState().compilation.boxes.keys()].filter((id) => !known.has(id)));
    return;
  }
  showPanel('text');
  notify('The text cannot be read as it stands, so the patch is unchanged. Its mistakes are marked.', {
    tone: 'warning',
  });
}

const WITH_DRAFT = { menu: 'Patch', enabled: (): boolean => currentDraft() !== undefined } as const;

export default {
  panels: [
    {
      id: 'text',
      title: 'Text',
      icon: Code,
      dock: 'right',
      order: 10,
      component: TextPanel,
      badge: DraftBadge,
      keys: ['Alt+1'],
    },
  ],
  actions: [
    { ...WITH_DRAFT, id: 'text.apply', title: 'Apply the text', keys: ['Mod+Enter'], whileTyping: true, run: apply },
    { ...WITH_DRAFT, id: 'text.revert', title: 'Revert the text', run: () => setDraft(undefined) },
  ],
} satisfies Feature;
