// easymidi's own classes make and drop a native client at each opening, and throw on system exclusive that arrives in
// chunks. So the binding that it installs is used directly. Any call here may block, or never return.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Direction } from '../../../runtime/midi/system.ts';
import { devicesProgram } from '../program.ts';

/** The documented methods of `@julusian/midi` that are used here. */
interface Client {
  getPortCount(): number;
  getPortName(index: number): string;
  openPort(index: number): void;
  openVirtualPort(name: string): void;
  destroy(): void;
}

export interface Clients {
  in: Client & {
    ignoreTypes(sysex: boolean, clock: boolean, activeSensing: boolean): void;
    on(event: 'message', listener: (delay: number, bytes: number[]) => void): void;
  };
  out: Client & { sendMessage(bytes: number[]): void };
}

interface Binding {
  Input: new () => Clients['in'];
  Output: new () => Clients['out'];
}

/** The ends of connections that RtMidi makes, ours among them. They are not devices. */
const CONNECTION_END = /:RtMidi (Input|Output)( \d+:\d+)?$/;

/** An exported model may lie anywhere, so easymidi is also looked for from the working folder. */
function loadBinding(): Binding {
  for (const place of [devicesProgram(), join(process.cwd(), 'index.js')]) {
    let path: string;
    try {
      path = createRequire(place).resolve('easymidi');
    } catch {
      continue;
    }
    try {
      return createRequire(path)('@julusian/midi');
    } catch (error) {
      const cause = (error instanceof Error ? error.message : String(error)).split('\n')[0];
      const hint = cause.includes('libasound') ? 'install ALSA (apt-get install libasound2)' : 'install it again';
      throw new Error(`easymidi could not be loaded (${cause}); ${hint}`);
    }
  }
  throw new Error('easymidi is not installed here; run "npm install easymidi"');
}

function whyNoClient(): string {
  if (process.platform !== 'linux') return "the system's MIDI service did not start";
  return existsSync('/dev/snd/seq')
    ? 'the ALSA sequencer did not start; check that you are in the "audio" group'
    : 'this computer has no ALSA sequencer (/dev/snd/seq); "modprobe snd-seq" may add one';
}

/** Throws an error that says why this computer has no MIDI, and what to do. */
export function createClient<Side extends Direction>(direction: Side): Clients[Side] {
  const { Input, Output } = loadBinding();
  try {
    return (direction === 'in' ? new Input() : new Output()) as Clients[Side];
  } catch {
    throw new Error(whyNoClient());
  }
}

/** By port number. As in easymidi, a second device of one name has a digit appended. */
function portNames(client: Client): string[] {
  const names: string[] = [];
  for (let index = 0, count = client.getPortCount(); index < count; index++) {
    const name = client.getPortName(index);
    let numbered = name;
    for (let twin = 1; name !== '' && names.includes(numbered); twin++) numbered = name + twin;
    names.push(CONNECTION_END.test(name) ? '' : numbered);
  }
  return names;
}

export function deviceNames(client: Client): string[] {
  return portNames(client).filter((name) => name !== '');
}

export function openDevice(client: Client, name: string, virtual: boolean | undefined): void {
  if (virtual && process.platform === 'win32') throw new Error('Windows has no virtual ports; use a loopback driver');
  if (virtual) {
    client.openVirtualPort(name);
    return;
  }
  const index = portNames(client).indexOf(name);
  if (index < 0) throw new Error('it has gone');
  try {
    client.openPort(index);
  } catch {
    throw new Error('another program may be using it');
  }
}
