import type { EarlyTime } from '../../../runtime/clock/early-time.ts';
import { requestRealTime } from '../../../runtime/clock/priority.ts';
import { createMachine } from '../../../runtime/machine/machine.ts';
import { CLOCK_PORT } from '../../../runtime/midi/message.ts';
import type { Performer } from '../../../runtime/performance/contract.ts';
import { OscLink } from '../../../runtime/performance/osc-link.ts';
import { createPerformer } from '../../../runtime/performance/performer.ts';
import { DEFAULT_INPUT_PORT } from '../../../runtime/tree/midi-inputs.ts';
import { DispatchLine } from '../dispatch/dispatch-line.ts';
import type { DevicePorts, EngineToHost, HostToEngine } from '../messages.ts';
import { Monitor } from './monitor.ts';
import { OscPorts } from './osc-ports.ts';
import { Takes } from './takes.ts';

/** The performer of an engine thread, connected to its window's devices. */
export function createLivePerformer({ host, dispatcher }: DevicePorts, time: EarlyTime): Performer {
  const performer = createPerformer(time, createMachine);
  const tell = (message: EngineToHost): void => host.postMessage(message);
  const takes = new Takes(performer, time, tell);
  const monitor = new Monitor(time, (traffic, missed) => tell({ kind: 'traffic', traffic, missed }));
  let learning = false;

  const line = new DispatchLine(dispatcher, performer, time, (ports, message) => {
    monitor.midi('in', ports.join(', '), message);
    if (!learning || message.kind !== 'control') return;
    // The mapping also holds other patches' ports, which this model could not name.
    const known = [DEFAULT_INPUT_PORT, ...(performer.model?.ports ?? []).map(({ name }) => name)];
    const port = known.findLast((name) => ports.includes(name));
    learning = port === undefined;
    if (port !== undefined) tell({ kind: 'learned', knob: { port, controller: message.number } });
  });

  const osc = new OscPorts(
    (settings) => OscLink.open(performer, time, line, settings, monitor),
    (status) => tell({ kind: 'osc', status }),
  );
  performer.listen({ midi: (port, message) => monitor.midi('out', port, message) });

  host.on('message', (order: HostToEngine) => {
    switch (order.kind) {
      case 'settings':
        performer.setClock(order.settings.clock);
        performer.setClockOut(
          order.settings.routes.some(({ port, direction }) => port === CLOCK_PORT && direction === 'out'),
        );
        osc.configure(order.settings.osc);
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
  dispatcher.port.on('close', () => {
    throw new Error('the thread that sends its notes ended');
  });

  void requestRealTime('computing');
  return performer;
}
