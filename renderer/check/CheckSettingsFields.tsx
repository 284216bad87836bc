import type { ReactNode } from 'react';
import { useDocument } from '../document/store.ts';
import { NumberField } from '../widgets/NumberField.tsx';
import { changeSettings, useChecks } from './store.ts';

const TEXT_FIELDS = [
  { key: 'pitches', label: 'Pitches', example: 'e.g. C4, E4', help: 'The MIDI keys that a player may strike' },
  {
    key: 'values',
    label: 'Values',
    example: 'e.g. key=1,2',
    help: 'The values to try for some inputs: key=60,64; level=0..3',
  },
] as const;

export function CheckSettingsFields(): ReactNode {
  const settings = useChecks((state) => state.settings);
  const isBroken = useDocument((state) => state.compilation.model === undefined);
  return (
    <>
      {TEXT_FIELDS.map(({ key, label, example, help }) => (
        <label key={key} className="field" title={help}>
          {label}
          <input
            className="input code check-setting"
            placeholder={example}
            spellCheck={false}
            disabled={isBroken}
            value={settings[key]}
            onChange={(event) => changeSettings({ [key]: event.target.value })}
          />
        </label>
      ))}
      <NumberField
        label="Most states"
        value={settings.maxStates}
        min={1}
        max={50_000_000}
        digits={8}
        integer
        disabled={isBroken}
        onChange={(maxStates) => changeSettings({ maxStates })}
      />
    </>
  );
}
