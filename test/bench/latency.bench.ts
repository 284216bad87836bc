// From a note sent to its answer heard, through JACK with a period of 1.3 ms, for a bare easymidi echo and for Talea.
import { NO_DEVICES } from '../../host/devices/remembered.ts';
import { connect } from '../peers/page.ts';
import { ROOT, scratchFolder, startEditor } from '../peers/talea.ts';
import { startJack, TWO_CLIENTS } from '../rig/jack.ts';
import { Program, type ProgramOptions, playWithOsc, stopPrograms } from '../rig/program.ts';
import { modelOf } from '../rig/rehearsal.ts';
import { spread } from './stage/figures.ts';

const MODEL = 'main = !par p in midi.on { play(p) }';

/** easymidi leaves clients to the garbage collector, which would stall JACK if it closed them later. */
const ECHO = `
const { Input, Output } = require('easymidi');
globalThis.ports = [new Input('echo in', true), new Output('echo out', true)];
ports[0].on('noteon', (note) => ports[1].send('noteon', note));
gc();
process.on('SIGTERM', () => {
  ports[0]._input.destroy();
  setTimeout(() => ports[1]._output.destroy(), 50);
});`;

const PLAYER = `${TWO_CLIENTS}
input.openPortByName(process.argv[1]);
output.openPortByName(process.argv[2]);
const delays = [];
let sent;
function strike() {
  sent = performance.now();
  output.sendMessage([0x90, 40 + (delays.length % 40), 90]);
}
input.on('message', (_, [status]) => {
  if (status !== 0x90) return;
  if (delays.push(performance.now() - sent) < 550) setTimeout(strike, 5 + (delays.length % 7));
  else console.log(JSON.stringify(delays.slice(50)));
});
setTimeout(strike, 500);`;

/** `start` may return the way to stop what is no `Program`. */
async function measure(title: string, start: (options: ProgramOptions) => Promise<(() => unknown) | undefined>) {
  const jack = await startJack(64);
  const options = { env: jack.env, cwd: ROOT };
  const stop = await start(options);
  try {
    const ports = [await jack.port('echo out'), await jack.port('echo in')];
    const player = new Program(process.execPath, ['-e', PLAYER, ...ports], options);
    const [delays] = await player.prints(/^\[.*\]$/m);
    await player.stop();
    console.log(`${title.padEnd(14)} ${spread(JSON.parse(delays))}`);
  } finally {
    await stop?.();
    await stopPrograms();
  }
}

await measure(
  'Bare easymidi',
  async (options) => void new Program(process.execPath, ['--expose-gc', '-e', ECHO], options),
);

await measure('talea play', async (options) => {
  const flags = ['--clock', 'note', '--virtual-in', 'echo in', '--virtual-out', 'echo out', '--quiet'];
  await playWithOsc(['echo.ntcc', ...flags], { ...options, cwd: scratchFolder({ 'echo.ntcc': MODEL }) });
  return undefined;
});

await measure('The editor', async (options) => {
  const host = await startEditor([], options);
  const page = await connect(host.url);
  await page.request('engine/attach', {});
  const routes = (['in', 'out'] as const).map((direction) => ({
    port: 'midi',
    direction,
    name: `echo ${direction}`,
    virtual: true,
  }));
  await page.request('devices/configure', { ...NO_DEVICES, clock: 'note', routes });
  await page.request('engine/command', { kind: 'load', model: modelOf(MODEL) });
  await page.request('engine/command', { kind: 'play' });
  return () => host.stop();
});
