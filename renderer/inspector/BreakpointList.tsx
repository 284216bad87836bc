import { X } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import { keyOf } from '../actions/registry.ts';
import { findBox } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { Prose } from '../help/Prose.tsx';
import { addCondition, changeBreakpoints, removeCondition, toggleBreakpoint } from '../run/breakpoints.ts';
import { useRun } from '../run/store.ts';
import { Badge } from '../widgets/Badge.tsx';
import { Button, IconButton } from '../widgets/Button.tsx';
import { BoxLink } from './why/BoxLink.tsx';

function NewCondition(): ReactNode {
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string>();
  function submit(event: FormEvent): void {
    event.preventDefault();
    const found = addCondition(text.trim());
    setProblem(found);
    if (found === undefined) setText('');
  }
  return (
    <>
      <form className="why-line" onSubmit={submit}>
        <input
          className="input code spacer"
          placeholder="Pause when… such as pitch > 72"
          aria-label="Pause when"
          aria-invalid={problem !== undefined}
          spellCheck={false}
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            setProblem(undefined);
          }}
        />
        <Button type="submit" disabled={text.trim() === ''}>
          Add
        </Button>
      </form>
      {problem && (
        <p className="why-note" data-tone="error" role="alert">
          <Prose text={problem} />
        </p>
      )}
    </>
  );
}

function BoxBreakpoint({ box }: { box: string }): ReactNode {
  const text = useDocument(({ patch }) => findBox(patch, box)?.box.text ?? box);
  return (
    <div className="why-line">
      <BoxLink at={{ box, text }} /> runs
      <span className="spacer" />
      <IconButton icon={X} label={`Remove the breakpoint on ${text}`} onClick={() => toggleBreakpoint(box)} />
    </div>
  );
}

export function BreakpointList(): ReactNode {
  const { boxes, conditions, onConflict } = useRun((run) => run.breakpoints);
  return (
    <div className="panel-body why">
      <NewCondition />
      {conditions.map(({ text, constraint }) => (
        <div key={text} className="why-line">
          <code>{text}</code> becomes true
          {!constraint && <Badge tone="warning">no longer fits the patch</Badge>}
          <span className="spacer" />
          <IconButton icon={X} label={`Remove the breakpoint on ${text}`} onClick={() => removeCondition(text)} />
        </div>
      ))}
      {boxes.map((box) => (
        <BoxBreakpoint key={box} box={box} />
      ))}
      <label className="why-line">
        <input
          type="checkbox"
          checked={onConflict}
          onChange={(event) => changeBreakpoints({ onConflict: event.target.checked })}
        />
        Pause at each conflict
      </label>
      <p className="faint">
        To pause whenever a box runs, select it and press <kbd>{keyOf('run.toggleBreakpoint')}</kbd>.
      </p>
    </div>
  );
}
