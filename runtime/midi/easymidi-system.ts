import type { EventEmitter } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { sleep } from '../clock/system-time.ts';
import type { Milliseconds } from '../clock/time.ts';
import { type DeviceNames, type MidiSystem, NoMidiSystem, type OpenInput, type OpenOutput } from './system.ts';

interface NativePort {
  getPortCount(): number;
  getPortName(index: number): string;
  closePort(): void;
  destroy(): void;
}

interface NativeInput extends NativePort, EventEmitter {
  ignoreTypes(sysex: boolean, clock: boolean, activeSensing: boolean): void;
}

type NativeClass = { new (): NativePort; prototype: NativePort };

/** easymidi, as far as it is used here, and the binding that it wraps. */
interface Libraries {
  easymidi: {
    Input: new (name: string, virtual: boolean) => { _input: NativeInput; close(): void };
    Output: new (name: string, virtual: boolean) => { _output: { sendMessage(bytes: number[]): void }; close(): void };
  };
  binding: { Input: NativeClass; Output: NativeClass };
}

/** JACK sends on its next cycle, and drops what is still queued when a port closes. */
export const DRAIN: Milliseconds = 50;
/** The ends of connections that RtMidi makes, ours among them. They are not devices. */
const CONNECTION_END = /:RtMidi (Input|Output)( \d+:\d+)?$/;

/** An exported model may lie anywhere, so easymidi is also looked for from the working folder. */
function loadLibraries(): Libraries {
  for (const place of [import.meta.url, join(process.cwd(), 'index.js')]) {
    let path: string;
    try {
      path = createRequire(place).resolve('easymidi');
    } catch {
      continue;
    }
    const load = createRequire(path);
    try {
      return { easymidi: load(path), binding: load('@julusian/midi') };
    } catch (error) {
      const cause = (error instanceof Error ? error.message : String(error)).split('\n')[0];
      const hint = cause.includes('libasound') ? 'install ALSA (apt-get install libasound2)' : 'install it again';
      throw new NoMidiSystem(`easymidi could not be loaded (${cause}); ${hint}`);
    }
  }
  throw new NoMidiSystem('easymidi is not installed here; run "npm install easymidi"');
}

/** As easymidi names them: a second device of one name has a digit appended. */
function portNames(lister: NativePort): string[] {
  const names: string[] = [];
  for (let index = 0, count = lister.getPortCount(); index < count; index++) {
    const name = lister.getPortName(index);
    let numbered = name;
    for (let twin = 1; names.includes(numbered); twin++) numbered = name + twin;
    names.push(numbered);
  }
  return names.filter((name) => name !== '' && !CONNECTION_END.test(name));
}

/** ALSA prints several lines of its own when it fails, so it is not asked when it is sure to. */
function lacksSequencer(): boolean {
  if (process.platform !== 'linux' || existsSync('/dev/snd/seq') || !existsSync('/proc/self/maps')) return false;
  const libraries = readFileSync('/proc/self/maps', 'latin1');
  return libraries.includes('libasound') && !libraries.includes('libjack');
}

function openListers({ Input, Output }: Libraries['binding']): [NativePort, NativePort] {
  if (lacksSequencer()) {
    throw new NoMidiSystem('this computer has no ALSA sequencer (/dev/snd/seq); "modprobe snd-seq" may add one');
  }
  try {
    return [new Input(), new Output()];
  } catch {
    const hint = process.platform === 'linux' ? '; check that you are in the "audio" group' : '';
    throw new NoMidiSystem(`the system's MIDI service did not start${hint}`);
  }
}

/** Loads easymidi, which nothing else does. Throws `NoMidiSystem`. */
export function openMidiSystem(): MidiSystem {
  const { easymidi, binding } = loadLibraries();
  // easymidi makes a native client for each listing, also inside its constructors, and leaves it to the garbage
  // collector; ALSA runs out of them first. No port is ever opened twice, so closing may as well destroy.
  for (const { prototype } of [binding.Input, binding.Output]) prototype.closePort = prototype.destroy;
  const listers = openListers(binding);
  return {
    hasVirtualPorts: process.platform !== 'win32',
    list: (): DeviceNames => ({ in: portNames(listers[0]), out: portNames(listers[1]) }),
    openInput(name: string, virtual: boolean, receive: (bytes: number[]) => void): OpenInput {
      const input = new easymidi.Input(name, virtual);
      // easymidi's own listener throws on system exclusive that arrives in chunks.
      input._input.removeAllListeners('message');
      input._input.ignoreTypes(true, false, true);
      input._input.on('message', (_delay: number, bytes: number[]) => receive(bytes));
      return input;
    },
    openOutput(name: string, virtual: boolean): OpenOutput {
      const output = new easymidi.Output(name, virtual);
      let lastSent = Number.NEGATIVE_INFINITY;
      return {
        send(bytes: number[]): void {
          output._output.sendMessage(bytes);
          lastSent = performance.now();
        },
        close(): void {
          sleep(lastSent + DRAIN - performance.now());
          output.close();
        },
      };
    },
    close(): void {
      for (const lister of listers) lister.destroy();
    },
  };
}
