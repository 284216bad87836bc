import { ListTree } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Model } from '../../runtime/tree/model.ts';
import { showPanel } from '../app/docks.ts';
import { useDocument } from '../document/store.ts';
import { Button } from '../widgets/Button.tsx';
import { Segmented } from '../widgets/Choice.tsx';
import { EmptyState } from '../widgets/EmptyState.tsx';
import { TreeView } from './TreeView.tsx';
import './tree.css';

const FORMS = [
  { value: 'tree', label: 'Tree' },
  { value: 'json', label: 'JSON' },
] as const;
const MOST_CHARACTERS = 100_000;

function TreeJson({ model }: { model: Model }): ReactNode {
  const json = useMemo(() => JSON.stringify(model, undefined, 2), [model]);
  return (
    <pre className="panel-body padded tree-json">
      {json.slice(0, MOST_CHARACTERS)}
      {json.length > MOST_CHARACTERS && '\n…\nExport the process tree to see the rest.'}
    </pre>
  );
}

export function TreePanel(): ReactNode {
  const model = useDocument((state) => state.compilation.model);
  const identity = useDocument((state) => state.identity);
  const [form, setForm] = useState<'tree' | 'json'>('tree');
  if (!model) {
    return (
      <EmptyState icon={ListTree} title="A patch with a mistake has no tree">
        <Button onClick={() => showPanel('problems')}>Show the problems</Button>
      </EmptyState>
    );
  }
  return (
    <div className="panel">
      <div className="panel-bar">
        <span className="faint spacer clipped">The compiled model: all that runs</span>
        <Segmented label="Form" value={form} options={FORMS} onChange={setForm} />
      </div>
      {form === 'tree' ? <TreeView key={identity} model={model} /> : <TreeJson model={model} />}
    </div>
  );
}
