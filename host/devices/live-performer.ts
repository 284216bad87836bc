import type { MessagePort } from 'node:worker_threads';
import { requestPriority, systemTime } from '../../runtime/clock/system-time.ts';
import { createMachine } from '../../runtime/machine/machine.ts';
import { CLOCK_PORT } from '../../runtime/midi/message.ts';
import type { Performer } from '../../runtime/performance/contract.ts';
import { createPerformer } from '../../runtime/performance/performer.ts';
import { DEFAULT_INPUT_PORT } from '../../runtime/tree/midi-inputs.ts';
import { EngineMidi, type Synth } from './engine-midi.ts';
import { EngineOsc } from './engine-osc.ts';
import { EngineTakes } from './engine-takes.ts';
import type { EngineToHost, HostToEngine } from './messages.ts';
import { Monitor } from './monitor.ts';

/** The performer of an engine thread, connected to its window's devices through the port from `linkEngine`. */
export function createLivePerformer(host: MessagePort, synth: Synth): Performer {
  const performer = createPerformer(systemTime, createMachine);
  const tell = (message: EngineToHost): void => host.postMessage(message);
  const takes = new EngineTakes(performer, tell);
  const monitor = new Monitor((traffic, missed) => tell({ kind: 'traffic', traffic, missed }));
  const osc = new EngineOsc(performer, monitor, (status) => tell({ kind: 'osc', status }));
  let learning = false;

  const midi = new EngineMidi(synth, (ports, message) => {
    performer.receiveMidi(ports, message);
    monitor.midi('in', ports.join(', '), message);
    if (!learning || message.kind !== 'control') return;
    // The mapping also holds other patches' ports, which this model could not name.
    const known = [DEFAULT_INPUT_PORT, ...(performer.model?.ports ?? []).map(({ name }) => name)];
    const port = known.findLast((name) => ports.includes(name));
    learning = port === undefined;
    if (port !== undefined) tell({ kind: 'learned', knob: { port, controller: message.number } });
  });

  performer.listen({
    midi(port, message, time): void {
      midi.send(port, message, time);
      monitor.midi('out', port, message);
      if (osc.settings.sendNotes) tell({ kind: 'osc-note', message });
    },
    panic: () => midi.panic(),
  });

  host.on('message', (order: HostToEngine) => {
    switch (order.kind) {
      case 'settings':
        performer.setClock(order.settings.clock);
        performer.setClockOut(
          order.settings.routes.some(({ port, direction }) => port === CLOCK_PORT && direction === 'out'),
        );
        osc.configure(order.settings.osc);
        break;
      case 'midi-thread':
        midi.connect(order.port);
        break;
      case 'file':
        performer.setMidiFile(order.sequence);
        break;
      case 'watch':
        monitor.watching = order.watching;
        break;
      case 'learn':
        learning = true;
        break;
      case 'record':
        takes.record();
        break;
      case 'replay':
        takes.replay(order.entries);
    }
  });
  host.on('close', () => performer.stop());

  requestPriority();
  return performer;
}
