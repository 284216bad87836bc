// Devices have a thread of their own, which outlives the engine's: when that dies, this one ends its notes, also on
// virtual ports. Opening a device can block for a while, and here that does not hold up the clock.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { requestPriority, systemTime } from '../../runtime/clock/system-time.ts';
import { openMidiSystem } from '../../runtime/midi/easymidi-system.ts';
import { CLOCK_PORT } from '../../runtime/midi/message.ts';
import { Patchbay } from '../../runtime/midi/patchbay.ts';
import type { MidiStatus } from '../protocol/devices.ts';
import type { EngineToMidi, HostToMidi, MidiToEngine } from './messages.ts';

const host = parentPort as MessagePort;
const closed: Int32Array = workerData;
const system = openMidiSystem();
let engine: MessagePort | undefined;
let outputs: string[] = [];

function tellEngine(message: MidiToEngine): void {
  engine?.postMessage(message);
}

const patchbay = new Patchbay(system, systemTime, {
  message: (ports, message) => tellEngine({ kind: 'heard', ports, message }),
  status({ devices, routes }): void {
    outputs = routes.filter((route) => route.direction === 'out' && route.connected).map((route) => route.port);
    tellEngine({ kind: 'outputs', ports: outputs });
    host.postMessage({ devices, routes, hasVirtualPorts: system.hasVirtualPorts } satisfies MidiStatus);
  },
});

function connect(port: MessagePort): void {
  let clockRuns = false;
  engine = port;
  port.on('message', (order: EngineToMidi) => {
    if (order.kind === 'panic') return patchbay.panic();
    if (order.port === CLOCK_PORT) clockRuns = order.message.kind !== 'stop';
    patchbay.send(order.port, order.message);
  });
  port.on('close', () => {
    patchbay.releaseOutputs();
    if (clockRuns) patchbay.send(CLOCK_PORT, { kind: 'stop' });
  });
  tellEngine({ kind: 'outputs', ports: outputs });
}

process.on('exit', () => {
  patchbay.close();
  Atomics.store(closed, 0, 1);
  Atomics.notify(closed, 0);
});

host.on('message', (order: HostToMidi) => {
  if (order.kind === 'routes') patchbay.setRoutes(order.routes);
  else if (order.kind === 'engine') connect(order.port);
  else process.exit();
});

requestPriority();
