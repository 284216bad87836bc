import { CircleAlert } from 'lucide-react';
import type { editor, IRange } from 'monaco-editor/editor';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { runAction, tooltipOf } from '../actions/registry.ts';
import { useDocument } from '../document/store.ts';
import { Prose } from '../help/Prose.tsx';
import { Button } from '../widgets/Button.tsx';
import { TextBinding, type TextStatus } from './binding.ts';
import { useDrafts } from './draft.ts';
import { createEditor } from './monaco.ts';
import './text.css';

function describeState(typed: boolean, { overtaken }: TextStatus): string {
  if (!typed) return 'The same patch. Type here, then apply.';
  return overtaken ? 'Applying replaces the canvas’s newer edits.' : 'Not applied yet.';
}

function TextOfDocument({ identity }: { identity: number }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const view = useRef<editor.IStandaloneCodeEditor>(undefined);
  const [status, setStatus] = useState<TextStatus>({ overtaken: false });
  const typed = useDrafts((drafts) => drafts[identity] !== undefined);

  useEffect(() => {
    const created = createEditor(element.current as HTMLElement);
    const binding = new TextBinding(created, setStatus);
    view.current = created;
    return () => {
      binding.dispose();
      created.dispose();
    };
  }, []);

  function goTo(range: IRange): void {
    view.current?.setSelection(range);
    view.current?.revealRangeInCenterIfOutsideViewport(range);
    view.current?.focus();
  }

  const { mistake } = status;
  return (
    <div className="panel">
      <div className="panel-bar text-bar" data-warning={typed && status.overtaken}>
        <span className="spacer">{describeState(typed, status)}</span>
        {typed && <Button onClick={() => runAction('text.revert')}>Revert</Button>}
        <Button
          look={typed ? 'primary' : 'plain'}
          disabled={!typed}
          title={tooltipOf('text.apply')}
          onClick={() => runAction('text.apply')}
        >
          Apply
        </Button>
      </div>
      {/* React Flow leaves keys alone within `nokey`. */}
      <div ref={element} className="text-editor nokey" />
      {mistake && (
        <button type="button" className="row text-mistake" onClick={() => goTo(mistake.range)}>
          <CircleAlert data-severity="error" aria-hidden />
          <Prose text={`Line ${mistake.range.startLineNumber}: ${mistake.message}`} />
        </button>
      )}
    </div>
  );
}

/** Each document gets a new editor, so that undo in the text never reaches into another piece. */
export default function TextPanel(): ReactNode {
  const identity = useDocument((state) => state.identity);
  return <TextOfDocument key={identity} identity={identity} />;
}
