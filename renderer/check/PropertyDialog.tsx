import { type ReactNode, useId, useMemo, useState } from 'react';
import { showDialog } from '../app/dialogs.tsx';
import { showPanel } from '../app/docks.ts';
import { addDeclaration, freeName, problemWith } from '../document/declaring.ts';
import { useDocument } from '../document/store.ts';
import { Button } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { NumberField } from '../widgets/NumberField.tsx';
import { selectSubject } from './store.ts';
import { propertyText, TEMPLATES } from './templates.ts';
import './check.css';

export async function askForProperty(): Promise<void> {
  const made = await showDialog<{ name: string; text: string }>((close) => <PropertyDialog close={close} />);
  if (!made) return;
  addDeclaration('add a property', made.text);
  selectSubject(made.name);
  showPanel('check');
}

function PropertyDialog({ close }: { close: (made?: { name: string; text: string }) => void }): ReactNode {
  const [template, setTemplate] = useState(TEMPLATES[0]);
  const [typedName, setTypedName] = useState<string>();
  const [typed, setTyped] = useState(['', '']);
  const [units, setUnits] = useState(4);
  const variables = useDocument((state) => state.compilation.model?.variables);
  const id = useId();

  const name = (typedName ?? freeName(template.name)).trim().normalize();
  const conditions = typed.slice(0, template.asks.length);
  const isFilled = conditions.every((condition) => condition.trim() !== '');
  const shown = conditions.map((condition) => condition.trim() || '…');
  const text = propertyText(name, template, shown, units);
  const problem = useMemo(() => (isFilled ? problemWith(text) : undefined), [isFilled, text]);
  const isReady = isFilled && problem === undefined;

  return (
    <Dialog
      title="New property"
      width={660}
      onClose={() => close()}
      footer={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          <Button look="primary" type="submit" form={id} disabled={!isReady}>
            Add to the patch
          </Button>
        </>
      }
    >
      <div className="check-template">
        <div className="check-template-list">
          {TEMPLATES.map((each) => (
            <button
              key={each.title}
              type="button"
              className="row"
              aria-current={each === template}
              onClick={() => setTemplate(each)}
            >
              {each.title}
            </button>
          ))}
        </div>
        <form
          id={id}
          onSubmit={(event) => {
            event.preventDefault();
            if (isReady) close({ name, text });
          }}
        >
          {template.asks.map((words, place) => (
            <label key={words}>
              {words}
              <input
                className="input code"
                list={`${id}-names`}
                placeholder={place === 0 ? 'C4 in played' : 'pitch > 72'}
                spellCheck={false}
                data-autofocus={place === 0 || undefined}
                value={typed[place]}
                onChange={(event) => setTyped(typed.with(place, event.target.value))}
              />
            </label>
          ))}
          {template.units && <NumberField label={template.units} value={units} min={0} integer onChange={setUnits} />}
          <label>
            Its name
            <input
              className="input code"
              spellCheck={false}
              value={typedName ?? name}
              onChange={(event) => setTypedName(event.target.value)}
            />
          </label>
          <output className="code check-preview">{text}</output>
          {problem && (
            <div role="alert" className="check-problem">
              {problem}
            </div>
          )}
          <datalist id={`${id}-names`}>
            {variables?.map((variable) => (
              <option key={variable.name} value={variable.name} />
            ))}
          </datalist>
        </form>
      </div>
    </Dialog>
  );
}
