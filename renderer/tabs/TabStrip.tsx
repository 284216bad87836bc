import { ArrowLeft, ArrowRight, Pencil, Plus, Trash2 } from 'lucide-react';
import { type ComponentProps, type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { tabName } from '../../compiler/patch/facts.ts';
import { ActionButton } from '../actions/ActionButton.tsx';
import { runAction } from '../actions/registry.ts';
import type { View } from '../app/contributions.ts';
import { openTab, openView } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { useSize } from '../inspector/use-size.ts';
import { useProblems } from '../problems/store.ts';
import { Menu, type MenuEntry } from '../widgets/Menu.tsx';
import { AllTabs } from './AllTabs.tsx';
import { deleteDefinition, moveDefinition } from './definitions.ts';
import './tabs.css';

interface TabLabel {
  id: string;
  name: string;
  faulty: boolean;
}

/** Follows the compilation, not the patch, so that dragging a box draws no tab again. */
function useTabLabels(): TabLabel[] {
  const compilation = useDocument((state) => state.compilation);
  const problems = useProblems((state) => state.problems);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new compilation stands for new tabs and names.
  return useMemo(() => {
    const errors = problems.filter(({ severity, at }) => severity === 'error' && at.file === undefined);
    const faulty = new Set(errors.map(({ at }) => at.box));
    return useDocument.getState().patch.tabs.map((tab) => ({
      id: tab.id,
      name: tabName(tab),
      faulty: faulty.size > 0 && tab.boxes.some(({ id }) => faulty.has(id)),
    }));
  }, [compilation, problems]);
}

function tabMenu(tabs: TabLabel[], index: number): MenuEntry[] {
  const { id } = tabs[index];
  return [
    { title: 'Rename…', icon: Pencil, run: () => runAction('definition.rename') },
    { title: 'Move left', icon: ArrowLeft, disabled: index === 1, run: () => moveDefinition(id, -1) },
    { title: 'Move right', icon: ArrowRight, disabled: index === tabs.length - 1, run: () => moveDefinition(id, 1) },
    'separator',
    { title: 'Delete', icon: Trash2, run: () => deleteDefinition(id) },
  ];
}

function TabButton({ selected, ...rest }: ComponentProps<'button'> & { selected: boolean }): ReactNode {
  return <button type="button" className="tab" role="tab" aria-selected={selected} {...rest} />;
}

export function TabStrip({ views }: { views: readonly View[] }): ReactNode {
  const tabs = useTabLabels();
  const present = useDocument(useShallow(({ patch }) => views.filter((view) => view.present(patch))));
  const shown = useDocument((state) => (state.view === undefined ? `tab ${state.tab}` : `view ${state.view}`));
  const [menu, setMenu] = useState<{ index: number; x: number; y: number }>();
  const list = useRef<HTMLDivElement>(null);
  const { width } = useSize(list);
  const [crowded, setCrowded] = useState(false);

  useLayoutEffect(() => setCrowded(width > 0 && (list.current?.scrollWidth ?? 0) > (list.current?.clientWidth ?? 0)));

  useEffect(() => {
    if (shown)
      list.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [shown]);

  return (
    <div className="tab-strip">
      <div
        ref={list}
        className="tab-list"
        role="tablist"
        aria-label="Definitions"
        onWheel={(event) => event.currentTarget.scrollBy(event.deltaY, 0)}
      >
        {tabs.map(({ id, name, faulty }, index) => (
          <TabButton
            key={id}
            selected={shown === `tab ${id}`}
            onClick={() => openTab(id)}
            onDoubleClick={() => runAction('definition.rename')}
            onContextMenu={(event) => {
              event.preventDefault();
              openTab(id);
              if (index > 0) setMenu({ index, x: event.clientX, y: event.clientY });
            }}
          >
            <span className="clipped code">{name}</span>
            {faulty && <span className="dot" data-tone="error" title="This tab has a mistake" aria-hidden />}
          </TabButton>
        ))}
        {present.map(({ id, title, icon: Icon }) => (
          <TabButton key={id} selected={shown === `view ${id}`} onClick={() => openView(id)}>
            <Icon aria-hidden />
            {title}
          </TabButton>
        ))}
      </div>
      {crowded && (
        <AllTabs
          entries={[
            ...tabs.map(({ id, name }) => ({ title: name, checked: shown === `tab ${id}`, run: () => openTab(id) })),
            ...present.map(({ id, title }) => ({ title, checked: shown === `view ${id}`, run: () => openView(id) })),
          ]}
        />
      )}
      <ActionButton action="definition.add" icon={Plus} />
      {menu && (
        <Menu label="Definition" at={menu} entries={tabMenu(tabs, menu.index)} onClose={() => setMenu(undefined)} />
      )}
    </div>
  );
}
