import { OUTPUTS, type OutputName, type OutputSignature } from '../../runtime/tree/outputs.ts';
import type { ProcessForm } from '../../runtime/tree/process.ts';
import { readArguments } from './arguments.ts';
import type { ProcessBox } from './process-box.ts';

type Help = Pick<ProcessBox, 'template' | 'usage' | 'summary' | 'details' | 'keywords'>;

const HELP: Readonly<Record<OutputName, Help>> = {
  play: {
    template: 'play(C4)',
    usage: ['play(C4)', 'play(pitch, velocity: 100, length: 1, channel: 1, offset: 0)', 'play(C4, port: synth)'],
    summary: 'Sounds a note, as soon as its values are known.',
    details:
      '`length` and `offset` are in units and may be fractions; channels are 1 to 16. The same pitch and channel twice in a unit is one note.',
    keywords: ['note', 'noteout', 'makenote', 'sound'],
  },
  release: {
    template: 'release(C4)',
    usage: ['release(C4)', 'release(pitch, channel: 1, offset: 0)'],
    summary: 'Ends a note from an earlier unit before its length is over.',
    keywords: ['note off', 'stop', 'damp'],
  },
  control: {
    template: 'control(7, 100)',
    usage: ['control(number, value, channel: 1, offset: 0)'],
    summary: 'Sends a MIDI control change.',
    keywords: ['cc', 'ctlout', 'volume', 'pan'],
  },
  program: {
    template: 'program(0)',
    usage: ['program(number, channel: 1, offset: 0)'],
    summary: 'Sends a MIDI program change, 0 to 127.',
    keywords: ['instrument', 'pgmout', 'preset'],
  },
  bend: {
    template: 'bend(0)',
    usage: ['bend(value, channel: 1, offset: 0)'],
    summary: 'Sends a pitch bend, from -8192 to 8191.',
    keywords: ['bendout', 'glide', 'microtone'],
  },
  send: {
    template: 'send("/address", 1)',
    usage: ['send("/address", value, value)'],
    summary: 'Sends an OSC message with numbers, truth values or quoted words.',
    keywords: ['osc', 'pd', 'max'],
  },
  tempo: {
    template: 'tempo(120)',
    usage: ['tempo(bpm)'],
    summary: 'Changes the tempo while the piece plays.',
    details: 'Without brackets, `tempo 90` declares the tempo at which the piece starts.',
    keywords: ['bpm', 'accelerando', 'ritardando', 'speed'],
  },
};

function outputBox(name: OutputName): ProcessBox {
  const signature: OutputSignature = OUTPUTS[name];
  const routing = 'channel' in signature.options ? ['port'] : [];
  const rules = { purposes: signature.arguments, options: [...Object.keys(signature.options), ...routing] };
  return {
    name,
    slug: name,
    role: 'process',
    category: 'Sound',
    ...HELP[name],
    read(cursor) {
      const { values, options, port } = readArguments(cursor, rules);
      const form: ProcessForm = options
        ? { kind: 'output', name, arguments: values, options }
        : { kind: 'output', name, arguments: values };
      return port ? cursor.named({ ...form, port: port.name }, port.span) : form;
    },
  };
}

export const SOUND_BOXES: readonly ProcessBox[] = (Object.keys(OUTPUTS) as OutputName[]).map(outputBox);
