import { type ReactNode, useState } from 'react';
import { writePatch } from '../../compiler/patch/file.ts';
import type { ExportChoice } from '../../host/protocol/files.ts';
import { showDialog } from '../app/dialogs.tsx';
import { showPanel } from '../app/docks.ts';
import { dismissNotice, notify } from '../app/notices.ts';
import { request } from '../connection/connection.ts';
import { preference, rememberPreference } from '../connection/preferences.ts';
import { useDocument } from '../document/store.ts';
import { Button } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { NumberField } from '../widgets/NumberField.tsx';
import { chooseFile } from './choose-file.tsx';
import { suggestName, takeInTyping } from './save.ts';

interface ExportWish {
  ending: string;
  units: number;
}

const MIDI = '.mid';
const FIRST_ENDINGS = ['.mjs', MIDI, '.ntcc', '.json', '.pd'];
const NOTES: Readonly<Record<string, string>> = {
  '.mjs': 'One file that runs and plays wherever Node is installed.',
  '.ntcc': 'The whole model as text, with its comments.',
  '.json': 'The compiled model, for other programs.',
  '.talea': 'A copy of the patch that needs no other file.',
  '.pd': 'An object for Pd that talks to the running model.',
  '.pml': 'The model’s states, for the Spin model checker.',
  '.prism': 'The model’s states and chances, for the PRISM model checker.',
  '.mzn': 'The first unit’s rules, for a MiniZinc solver.',
};

function rank({ ending }: ExportChoice): number {
  return FIRST_ENDINGS.includes(ending) ? FIRST_ENDINGS.indexOf(ending) : FIRST_ENDINGS.length;
}

function ExportDialog({ formats, close }: { formats: ExportChoice[]; close: (wish?: ExportWish) => void }): ReactNode {
  const { tempo, division, seed } = useDocument((state) => state.patch);
  const [ending, setEnding] = useState(() => preference('export.ending', formats[0].ending));
  const [units, setUnits] = useState(64 * division);
  const footer = (
    <>
      <Button onClick={() => close()}>Cancel</Button>
      <Button look="primary" data-autofocus onClick={() => close({ ending, units })}>
        Export…
      </Button>
    </>
  );
  return (
    <Dialog title="Export" width={480} onClose={() => close()} footer={footer}>
      <fieldset className="export-formats" aria-label="Format">
        {formats.map((format) => (
          <label key={format.ending} className="row">
            <input
              type="radio"
              name="format"
              checked={format.ending === ending}
              onChange={() => setEnding(format.ending)}
            />
            <span className="spacer">{format.label}</span>
            <code className="faint">{format.ending}</code>
          </label>
        ))}
      </fieldset>
      <div className="export-note">
        {ending === MIDI && (
          <>
            <NumberField label="Units" value={units} onChange={setUnits} min={1} max={1_000_000} digits={7} integer />
            {Math.round((60 * units) / (tempo * division))} seconds with seed {seed} and no input.
          </>
        )}
        {NOTES[ending]}
      </div>
    </Dialog>
  );
}

export async function exportPatch(): Promise<void> {
  takeInTyping();
  if (!useDocument.getState().compilation.model) {
    showPanel('problems');
    notify('A patch with mistakes cannot be exported, though it can be saved.', { tone: 'warning' });
    return;
  }
  const formats = (await request('files/formats', {})).sort((first, second) => rank(first) - rank(second));
  const wish = await showDialog<ExportWish>((close) => <ExportDialog formats={formats} close={close} />);
  if (!wish) return;
  const { ending, units } = wish;
  rememberPreference('export.ending', ending);
  const target = await chooseFile({
    purpose: 'save',
    endings: [ending],
    title: 'Export to',
    suggestedName: suggestName(ending),
  });
  if (!target) return;

  const { patch, file } = useDocument.getState();
  const stop = new AbortController();
  notify(`Exporting “${target.name}”…`, { key: 'export', buttons: [{ label: 'Cancel', run: () => stop.abort() }] });
  try {
    const wanted = {
      target: target.path,
      text: writePatch(patch),
      path: file.path,
      units: ending === MIDI ? units : undefined,
    };
    const { notices } = await request('files/export', wanted, { signal: stop.signal });
    notify([`Exported “${target.name}”.`, ...notices].join('\n'), {
      key: 'export',
      tone: 'good',
      lasting: notices.length > 0,
    });
  } catch (error) {
    dismissNotice('export');
    if (!stop.signal.aborted) throw error;
  }
}
