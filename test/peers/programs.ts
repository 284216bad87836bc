import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The Debian package of each outside program whose package has another name. */
const PACKAGES: Record<string, string> = {
  pd: 'puredata-core',
  oscsend: 'liblo-tools',
  oscdump: 'liblo-tools',
  csvmidi: 'midicsv',
  jackd: 'jackd2',
  jack_midi_dump: 'jackd2',
  jack_midiseq: 'jackd2',
  jack_midi_clock: 'jack-midi-clock',
  'fzn-gecode': 'flatzinc',
};

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findProgram(name: string): string | undefined {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))).find(isProgram);
}

/** Says that tests are skipped for want of something, or fails under CI, where nothing may be skipped. */
export function missingPeer(what: string, hint: string): true {
  const message = `${what} is missing: ${hint}`;
  if (process.env.CI) throw new Error(message);
  process.stderr.write(`Skipping some tests, since ${message}\n`);
  return true;
}

/** For `describe.skipIf(lacks('midicsv'))`. */
export function lacks(...programs: string[]): boolean {
  const name = programs.find((program) => !findProgram(program));
  return name !== undefined && missingPeer(name, `on Debian or Ubuntu, apt-get install ${PACKAGES[name] ?? name}`);
}
