// `talea play` for 100,000 units in real time, hearing notes on a JACK port and numbers over OSC, and answering each.
import { setTimeout as pause } from 'node:timers/promises';
import { scratchFolder } from '../peers/talea.ts';
import { pitchesOf, startJack, stillSounding } from '../rig/jack.ts';
import { openPeer } from '../rig/osc.ts';
import { playWithOsc, stopPrograms } from '../rig/program.ts';

const UNITS = Number(process.argv[2] ?? 100_000);

const cwd = scratchFolder({
  'soak.ntcc': `tempo 45000
    input asked: set
    cell unit: int = 0
    main = !(unit := unit + 1
      || par p in midi.on { play(p, length: 900, offset: 0.5) }
      || par n in asked { send("/answer", n) }
      || when unit mod 16 = 0 do sum p in 36..43 { play(p, length: 70, channel: 2) }
      || when unit mod ${UNITS / 10} = 0 do send("/unit", unit))`,
  'weigh.cjs': `process.on('SIGUSR2', () => {
    gc();
    const { heapUsed, rss } = process.memoryUsage();
    console.log((heapUsed / 2 ** 20).toFixed(1) + '/' + (rss / 2 ** 20).toFixed(0));
  });`,
});

const jack = await startJack();
try {
  const keys = await jack.instrument('keys');
  const peer = await openPeer();
  const env = { ...jack.env, NODE_OPTIONS: `${jack.env.NODE_OPTIONS} --expose-gc --require ./weigh.cjs` };
  const flags = ['--in', 'keys', '--out', 'keys', '--osc-out', peer.port, '--quiet'];
  const { player, port } = await playWithOsc(['soak.ntcc', ...flags], { cwd, env });
  const answers = new Set<string>();
  let sent = 0;
  for (let unit = 0; unit < UNITS && player.child.exitCode === null; await pause(4)) {
    keys.send([0x90, sent % 128, 90], [0x80, (sent + 120) % 128, 0]);
    await peer.send(port, '/asked', sent++);
    for (const line of peer.lines.splice(0)) {
      if (line.startsWith('/answer')) answers.add(line);
      else if (player.child.kill('SIGUSR2')) unit = Number(line.split(' ')[1]);
    }
  }
  await pause(500);
  await player.stop('SIGINT');
  await pause(200);
  for (const line of peer.lines) if (line.startsWith('/answer')) answers.add(line);
  const heard = keys.heard();
  const lostNotes = sent - pitchesOf(heard.filter(([status]) => status === 0x90)).length;
  const stuck = stillSounding(heard).length;
  console.log(`${UNITS} units, with ${sent} notes and ${sent} OSC inputs in, and ${pitchesOf(heard).length} notes out`);
  console.log(`Lost notes: ${lostNotes}; lost OSC inputs: ${sent - answers.size}; stuck notes: ${stuck}`);
  console.log(`Heap/resident MB at each tenth: ${player.stdout.trim().split('\n').join('  ')}`);
  process.exitCode = lostNotes === 0 && stuck === 0 && answers.size === sent ? 0 : 1;
} finally {
  await stopPrograms();
}
