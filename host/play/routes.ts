import { CLOCK_PORT, DEFAULT_OUTPUT_PORT } from '../../runtime/midi/message.ts';
import type { Route } from '../../runtime/midi/patchbay.ts';
import { type DeviceNames, type Direction, matchDevices } from '../../runtime/midi/system.ts';
import { DEFAULT_INPUT_PORT } from '../../runtime/tree/midi-inputs.ts';
import type { Port } from '../../runtime/tree/model.ts';
import { Refusal } from '../refusal.ts';
import type { DeviceFlags } from './device-flags.ts';

const WORDS = { in: 'input', out: 'output' } as const;

export function namesMidiPorts(flags: DeviceFlags): boolean {
  return [flags.in, flags.out, flags.virtualIn, flags.virtualOut, flags.clockIn, flags.clockOut].some(Boolean);
}

/** `--out bass=Moog` maps one logical port; `--out Moog` maps all that have no device of their own. */
export function routesFromFlags(flags: DeviceFlags, declared: readonly Port[], devices: DeviceNames): Route[] {
  const sides = [
    { direction: 'in', first: DEFAULT_INPUT_PORT, real: flags.in, virtual: flags.virtualIn, clock: flags.clockIn },
    { direction: 'out', first: DEFAULT_OUTPUT_PORT, real: flags.out, virtual: flags.virtualOut, clock: flags.clockOut },
  ] as const;
  return sides.flatMap(({ direction, first, real = [], virtual = [], clock = [] }) => {
    const ports = [
      ...new Set([first, ...declared.filter((port) => port.direction === direction).map((port) => port.name)]),
    ];
    const made = virtual.map((text) => ({ ...splitPort(text, ports), virtual: true }));
    const find = (part: string): { name: string; virtual: boolean } =>
      made.some(({ name }) => name === part)
        ? { name: part, virtual: true }
        : { name: findDevice(part, direction, devices[direction], ports), virtual: false };
    const wanted = [
      ...real.map((text) => splitPort(text, ports)).map(({ port, name }) => ({ port, ...find(name) })),
      ...clock.map((part) => ({ port: CLOCK_PORT, ...find(part) })),
      ...made,
    ];
    const rest = ports.filter((port) => !wanted.some((route) => route.port === port));
    return wanted.flatMap((route) => (route.port ? [route.port] : rest).map((port) => ({ ...route, port, direction })));
  });
}

function splitPort(text: string, ports: readonly string[]): { port: string | undefined; name: string } {
  const whole = text.normalize();
  const port = ports.find((name) => whole.startsWith(`${name}=`));
  return { port, name: port === undefined ? text : whole.slice(port.length + 1) };
}

function findDevice(part: string, direction: Direction, names: readonly string[], ports: readonly string[]): string {
  const found = matchDevices(part, names);
  if (found.length === 1) return found[0];
  const word = WORDS[direction];
  const list = (items: readonly string[]): string => items.map((item) => `"${item}"`).join(', ');
  if (found.length > 1)
    throw new Refusal(`"${part}" fits several MIDI ${word}s: ${list(found)}; give more of the name`);
  if (part.includes('=')) {
    throw new Refusal(`the model has no ${word} port "${part.split('=')[0]}"; it has ${list(ports)}`);
  }
  const known = names.length > 0 ? `there are ${list(names)}` : 'none is connected';
  throw new Refusal(`no MIDI ${word} has "${part}" in its name; ${known}`);
}
