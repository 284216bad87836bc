import { compileText } from '../../compiler/compile.ts';
import type { MachineOptions } from '../../runtime/machine/contract.ts';
import { createMachine } from '../../runtime/machine/machine.ts';
import type { MidiMessage } from '../../runtime/midi/message.ts';
import type { PerformedUnit } from '../../runtime/performance/contract.ts';
import { createPerformer } from '../../runtime/performance/performer.ts';
import { Recorder } from '../../runtime/performance/recorder.ts';
import { SimulatedTime } from './simulated-time.ts';

export function modelOf(text: string) {
  const { model, diagnostics } = compileText(text);
  if (!model) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return model;
}

export const on = (pitch: number, velocity = 100, channel = 1) => ({ kind: 'on', channel, pitch, velocity }) as const;
export const off = (pitch: number, channel = 1) => ({ kind: 'off', channel, pitch }) as const;
export const control = (number: number, value: number, channel = 1) =>
  ({ kind: 'control', channel, number, value }) as const;

/** A real model and performer on simulated time. Played at once, its unit 0 sounds at time 0. */
export function rehearse(text: string, options: MachineOptions = { onConflict: 'refuse' }) {
  const time = new SimulatedTime(-4);
  const performer = createPerformer(time, createMachine);
  const recorder = new Recorder(performer);
  const sent: { port: string; message: MidiMessage; time: number }[] = [];
  const units: PerformedUnit[] = [];
  const failures: unknown[] = [];
  performer.listen(recorder);
  performer.listen({
    midi: (port, message) => sent.push({ port, message, time: Math.round(time.now() * 1000) / 1000 + 0 }),
    unit: (unit) => units.push(unit),
    failed: (error) => failures.push(error),
  });
  performer.load(modelOf(text), options);
  return {
    time,
    performer,
    recorder,
    sent,
    units,
    failures,
    /** `125 on 60`. */
    log: () =>
      sent.map(({ message, time }) => [time, message.kind, ...('pitch' in message ? [message.pitch] : [])].join(' ')),
    onsets: () => sent.filter(({ message }) => message.kind === 'on').map((entry) => entry.time),
    pitches: () => sent.flatMap(({ message }) => (message.kind === 'on' ? [message.pitch] : [])),
  };
}
