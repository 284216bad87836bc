// Real MIDI ports without hardware: a JACK server on its dummy driver, and easymidi's binding built for JACK.
import { execFile, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { lacks, missingPeer } from '../peers/programs.ts';
import { ROOT } from '../peers/talea.ts';
import { Program, until } from './program.ts';

const BINDING = join(ROOT, 'node_modules/@julusian/midi');
const NODE_HEADERS = join(dirname(realpathSync(process.execPath)), '../include/node');
const run = promisify(execFile);

export function lacksJack(): boolean {
  if (lacks('jackd', 'jack_midi_dump', 'jack_midiseq', 'g++')) return true;
  if (!existsSync(NODE_HEADERS)) return missingPeer("Node's headers", 'install Node from nodejs.org');
  return !existsSync('/usr/include/jack/jack.h') && missingPeer("JACK's headers", 'apt-get install libjack-jackd2-dev');
}

/** Returns a script that makes Node load this build in place of the installed one. */
async function buildBinding(): Promise<string> {
  const { version } = JSON.parse(readFileSync(join(BINDING, 'package.json'), 'utf8'));
  const folder = join(ROOT, `node_modules/.cache/talea/jack-midi-${version}`);
  const built = join(folder, 'midi.node');
  const redirect = join(folder, 'redirect.cjs');
  if (existsSync(built)) return redirect;
  mkdirSync(folder, { recursive: true });
  const sources = readdirSync(join(BINDING, 'src-cpp')).filter((name) => name.endsWith('.cpp'));
  const addonApi = dirname(createRequire(join(BINDING, 'package.json')).resolve('node-addon-api'));
  const unfinished = `${built}.${process.pid}`;
  const flags = '-O1 -w -std=c++17 -shared -fPIC -D__UNIX_JACK__ -DNODE_GYP_MODULE_NAME=midi -Ivendor/rtmidi'.split(
    ' ',
  );
  const files = ['vendor/rtmidi/RtMidi.cpp', ...sources.map((name) => `src-cpp/${name}`)];
  await run('g++', [...flags, `-I${NODE_HEADERS}`, `-I${addonApi}`, ...files, '-ljack', '-o', unfinished], {
    cwd: BINDING,
  });
  const script = `const load = process.dlopen;
process.dlopen = (module, file, ...rest) =>
  load(module, file.includes('@julusian/midi') ? ${JSON.stringify(built)} : file, ...rest);`;
  writeFileSync(`${unfinished}.cjs`, script);
  renameSync(`${unfinished}.cjs`, redirect);
  renameSync(unfinished, built);
  return redirect;
}

/**
 * The start of a script that has an `input` and an `output`. JACK stalls for 5 s when a client closes while another comes
 * or goes, and for 10 s for each that is never closed. So these close, and apart; easymidi's classes would leave more
 * clients to the garbage collector.
 */
export const TWO_CLIENTS = `
const { Input, Output } = require('@julusian/midi');
const [input, output] = [new Input(), new Output()];
input.ignoreTypes(false, false, false);
process.on('SIGTERM', () => {
  input.destroy();
  setTimeout(() => { output.destroy(); process.exit(); }, 50);
});`;

/** Prints the ports whenever they change. Asking `jack_lsp` again and again would open and close a client each time. */
const LISTER = `${TWO_CLIENTS}
const namesOf = (client) => Array.from({ length: client.getPortCount() }, (_, index) => client.getPortName(index));
let last;
const looking = setInterval(() => {
  const list = JSON.stringify([input, output].flatMap(namesOf));
  if (list !== last) console.log((last = list));
}, 20);
process.on('SIGTERM', () => clearInterval(looking));`;

/** Two virtual ports in a process of their own: each line of its input is sent, and each message heard is printed. */
const INSTRUMENT = `${TWO_CLIENTS}
input.openVirtualPort(process.argv[1] + ' in');
output.openVirtualPort(process.argv[1] + ' out');
input.on('message', (_, bytes) => console.log(JSON.stringify(bytes)));
require('node:readline').createInterface({ input: process.stdin })
  .on('line', (line) => output.sendMessage(JSON.parse(line)));
console.log('ready');`;

/** The pitches, as `channel:pitch`, that these messages leave sounding. */
export function stillSounding(messages: number[][]): string[] {
  const sounding = new Set<string>();
  for (const [status, pitch, velocity] of messages) {
    const key = `${(status & 15) + 1}:${pitch}`;
    if (status >> 4 === 9 && velocity > 0) sounding.add(key);
    else if (status >> 4 === 9 || status >> 4 === 8) sounding.delete(key);
  }
  return [...sounding];
}

export function pitchesOf(messages: number[][]): number[] {
  return messages.filter(([status, , velocity]) => status >> 4 === 9 && velocity > 0).map(([, pitch]) => pitch);
}

/** A server with a name of its own. Programs reach it through `env`. */
export async function startJack(period = 256) {
  const name = `talea-${randomBytes(4).toString('hex')}`;
  const env = {
    JACK_DEFAULT_SERVER: name,
    JACK_NO_AUDIO_RESERVATION: '1',
    JACK_NO_START_SERVER: '1',
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(await buildBinding())}`,
  };
  const server = new Program('jackd', ['-n', name, '-r', '-S', '-d', 'dummy', '-r', 48_000, '-p', period], { env });
  const tool = (command: string, ...args: string[]) =>
    spawnSync(command, args, {
      env: { ...process.env, ...env },
      encoding: 'utf8',
      timeout: 35_000,
      killSignal: 'SIGKILL',
    });
  if (tool('jack_wait', '-w', '-t', '30').status !== 0) throw new Error(`JACK did not start: ${server.stderr}`);
  const lister = new Program(process.execPath, ['-e', LISTER], { env, cwd: ROOT });
  await lister.prints(/\]\n/);
  const ports = (): string[] => JSON.parse(lister.stdout.split('\n').at(-2) ?? '[]');
  const port = (part: string) =>
    until(
      () => ports().find((found) => found.includes(part)),
      () => `port ${part}`,
    );

  return {
    env,
    /** What must run for as long as the server does. */
    programs: [server, lister],
    port,
    connect: (from: string, to: string) => tool('jack_connect', from, to),

    /** `jack_midi_dump`, as the port `NAME:input`. */
    async listener(client: string) {
      const program = new Program('stdbuf', ['-oL', 'jack_midi_dump', client], { env, stopSignal: 'SIGINT' });
      await port(`${client}:input`);
      const heard = () =>
        [...program.stdout.matchAll(/^ *\d+:((?: [\da-f]{2}\b)+)/gm)].map(([, bytes]) =>
          bytes
            .trim()
            .split(' ')
            .map((byte) => Number.parseInt(byte, 16)),
        );
      return { heard, stop: () => program.stop() };
    },

    /** `jack_midiseq`, as the port `NAME:out`, playing these pitches round and round, ten a second. */
    async sequencer(client: string, pitches: number[]) {
      const notes = pitches.flatMap((pitch, index) => [index * 4800, pitch, 2400]);
      const program = new Program('jack_midiseq', [client, pitches.length * 4800, ...notes], { env });
      await port(`${client}:out`);
      return program;
    },

    /** A keyboard and synth in one, as the ports `NAME out` and `NAME in`. */
    async instrument(title: string) {
      const program = new Program(process.execPath, ['-e', INSTRUMENT, title], { env, cwd: ROOT });
      await program.prints(/ready/);
      return {
        send: (...messages: number[][]) => program.child.stdin.write(messages.map((bytes) => `[${bytes}]\n`).join('')),
        heard: (): number[][] => (program.stdout.match(/^\[.*\]$/gm) ?? []).map((line) => JSON.parse(line)),
        stop: () => program.stop(),
      };
    },
  };
}

export type Jack = Awaited<ReturnType<typeof startJack>>;
