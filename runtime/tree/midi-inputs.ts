import type { Bounds, VariableType } from './expression.ts';
import type { Port, VariableDeclaration } from './model.ts';

/** The input port that every model has. */
export const DEFAULT_INPUT_PORT = 'midi';

interface MidiInput {
  type: VariableType;
  dimensions: number;
  help: string;
}

function between(from: number, to: number): Bounds {
  return { from: { kind: 'number', value: from }, to: { kind: 'number', value: to } };
}

const SEVEN_BITS: VariableType = { kind: 'int', bounds: between(0, 127) };
const PITCHES: VariableType = { kind: 'set', bounds: between(0, 127) };

/** What each input port gives to the store. A set that is not given is empty; all else is then unknown. */
export const MIDI_INPUTS: Readonly<Record<string, MidiInput>> = {
  on: { type: PITCHES, dimensions: 0, help: 'The pitches struck since the last unit.' },
  off: { type: PITCHES, dimensions: 0, help: 'The pitches released since the last unit.' },
  held: { type: PITCHES, dimensions: 0, help: 'The pitches that are down.' },
  pitch: { type: SEVEN_BITS, dimensions: 0, help: 'The last pitch struck; unknown if none was.' },
  velocity: { type: SEVEN_BITS, dimensions: 0, help: 'The velocity of the last pitch struck; unknown if none was.' },
  velocities: { type: SEVEN_BITS, dimensions: 1, help: 'The velocity of each pitch in `on`.' },
  released: { type: SEVEN_BITS, dimensions: 0, help: 'The last pitch released; unknown if none was.' },
  duration: { type: { kind: 'real' }, dimensions: 0, help: 'How long the last released note lasted, in units.' },
  durations: { type: { kind: 'real' }, dimensions: 1, help: 'How long each pitch in `off` lasted, in units.' },
  sustain: { type: { kind: 'bool' }, dimensions: 0, help: 'Whether the sustain pedal is down.' },
  cc: { type: SEVEN_BITS, dimensions: 1, help: 'The latest value of each controller.' },
  bend: { type: { kind: 'int', bounds: between(-8192, 8191) }, dimensions: 0, help: 'The latest pitch bend.' },
  program: { type: SEVEN_BITS, dimensions: 0, help: 'The latest program change.' },
  pressure: { type: SEVEN_BITS, dimensions: 0, help: 'The latest channel pressure.' },
};

/** The inputs of the default port and of each declared input port. */
export function midiDeclarations(ports: readonly Port[]): VariableDeclaration[] {
  const named = ports.filter((port) => port.direction === 'in').map((port) => port.name);
  return [...new Set([DEFAULT_INPUT_PORT, ...named])].flatMap((port) =>
    Object.entries(MIDI_INPUTS).map(([field, { type, dimensions }]): VariableDeclaration => {
      const name = `${port}.${field}`;
      return { name, role: 'input', dimensions, type, at: { text: name } };
    }),
  );
}
