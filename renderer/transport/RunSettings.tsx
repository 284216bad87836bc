import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useId, useRef } from 'react';
import { editDraft } from '../document/edits.ts';
import { useDocument } from '../document/store.ts';
import { changeSettings } from '../run/engine-link.ts';
import { useRun } from '../run/store.ts';
import { setLoudness, useSynth } from '../synth/output.ts';
import { IconButton } from '../widgets/Button.tsx';
import { Select } from '../widgets/Choice.tsx';
import { NumberField } from '../widgets/NumberField.tsx';

const SWAP_TIMES = [
  { value: 'bar', label: 'at the next bar' },
  { value: 'unit', label: 'at the next unit' },
] as const;

const CONFLICT_POLICIES = [
  { value: 'refuse', label: 'leave the tell out' },
  { value: 'ntcc', label: 'silence the unit' },
  { value: 'stop', label: 'stop the run' },
] as const;

function setDivision(division: number): void {
  editDraft('change the units in a beat', (patch) => {
    patch.division = division;
  });
}

/** What is set once for a sitting, behind one button. */
export function RunSettings(): ReactNode {
  const id = useId();
  const popup = useRef<HTMLDivElement>(null);
  const { swapAt, beatsInBar, onConflict } = useRun((run) => run.settings);
  const division = useDocument((document) => document.patch.division);
  const volume = useSynth((synth) => (synth.muted ? 0 : synth.volume));

  function placeUnder(button: HTMLElement): void {
    const { right, bottom } = button.getBoundingClientRect();
    popup.current?.style.setProperty('inset', `${bottom + 6}px ${innerWidth - right}px auto auto`);
  }

  return (
    <>
      <IconButton
        icon={SlidersHorizontal}
        label="Run settings"
        popoverTarget={id}
        onClick={(event) => placeUnder(event.currentTarget)}
      />
      <div id={id} ref={popup} popover="auto" className="popup transport-settings">
        <NumberField label="Units in a beat" value={division} min={1} max={960} integer onChange={setDivision} />
        <NumberField
          label="Beats in a bar"
          value={beatsInBar}
          min={1}
          max={64}
          integer
          onChange={(beats) => changeSettings({ beatsInBar: beats })}
        />
        <Select
          label="Edits take effect"
          value={swapAt}
          options={SWAP_TIMES}
          onChange={(time) => changeSettings({ swapAt: time })}
        />
        <Select
          label="At a conflict"
          value={onConflict}
          options={CONFLICT_POLICIES}
          onChange={(policy) => changeSettings({ onConflict: policy })}
        />
        <label className="field">
          Built-in synth
          <input
            type="range"
            max={1}
            step={0.01}
            value={volume}
            onChange={(event) => setLoudness({ volume: event.target.valueAsNumber, muted: false })}
          />
        </label>
      </div>
    </>
  );
}
