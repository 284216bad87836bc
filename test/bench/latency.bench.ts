// From a note sent to its answer heard, through JACK with a period of 1.3 ms, for a bare easymidi echo and for Talea.
import { setTimeout as pause } from 'node:timers/promises';
import { NO_DEVICES } from '../../host/devices/remembered.ts';
import { connect } from '../peers/page.ts';
import { ROOT, scratchFolder, startEditor } from '../peers/talea.ts';
import { startJack } from '../rig/jack.ts';
import { Program, playWithOsc, stopPrograms } from '../rig/program.ts';
import { modelOf } from '../rig/rehearsal.ts';
import { spread } from './stage/figures.ts';

const MODEL = 'main = !par p in midi.on { play(p) }';

const ECHO = `
const { Input, Output } = require('easymidi');
const output = new Output('echo out', true);
new Input('echo in', true).on('noteon', (note) => output.send('noteon', note));
process.on('SIGTERM', () => process.exit());`;

const PLAYER = `
const { Input, Output } = require('easymidi');
const [input, output] = [new Input(process.argv[1]), new Output(process.argv[2])];
const delays = [];
let sent;
function strike() {
  sent = performance.now();
  output.send('noteon', { note: 40 + (delays.length % 40), velocity: 90, channel: 0 });
}
input.on('noteon', () => {
  if (delays.push(performance.now() - sent) < 550) return setTimeout(strike, 5 + (delays.length % 7));
  console.log(JSON.stringify(delays.slice(50)));
  // Exiting with open ports can hang in JACK's library.
  setImmediate(() => {
    input.close();
    output.close();
    process.exit();
  });
});
setTimeout(strike, 300);`;

const jack = await startJack(64);
const options = { env: jack.env, cwd: ROOT };

async function measure(title: string) {
  const player = new Program(
    process.execPath,
    ['-e', PLAYER, await jack.port('echo out'), await jack.port('echo in')],
    options,
  );
  const [delays] = await player.prints(/^\[.*\]$/m);
  await player.stop();
  console.log(`${title.padEnd(14)} ${spread(JSON.parse(delays))}`);
}

try {
  new Program(process.execPath, ['-e', ECHO], options);
  await measure('Bare easymidi');
  await stopPrograms(jack.server);

  const flags = ['--clock', 'note', '--virtual-in', 'echo in', '--virtual-out', 'echo out', '--quiet'];
  await playWithOsc(['echo.ntcc', ...flags], { ...options, cwd: scratchFolder({ 'echo.ntcc': MODEL }) });
  await measure('talea play');
  await stopPrograms(jack.server);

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
  await pause(500);
  await measure('The editor').finally(() => host.stop());
} finally {
  await stopPrograms();
}
