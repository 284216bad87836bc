import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { node, ROOT, scratchFolder, talea } from '../../peers/talea.ts';
import { lacksJack, pitchesOf, stillSounding } from '../../rig/jack.ts';
import { jackForSuite } from '../../rig/jack-fixture.ts';
import { Program, playWithOsc, startTalea, until } from '../../rig/program.ts';

const cwd = scratchFolder({
  'fifth.ntcc': 'main = !par p in midi.on { play(p + 7, length: 10000) }',
  'split.ntcc': `port left: in channel 2
    port bass: out
    main = !par p in left.on { play(p - 12, port: bass) } || !when known(midi.cc[7]) do control(11, midi.cc[7])`,
  'count.ntcc': 'cell n: int = 0\nmain = !(play(n mod 128) || n := n + 1)',
});

test('ports lists the devices or says why there are none, and an exported model says that it needs easymidi', () => {
  const { status, stdout } = talea(['ports']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^(There are no MIDI ports: .+|MIDI inputs)/)]);
  talea(['export', 'fifth.ntcc', '-o', 'fifth.mjs'], { cwd });
  expect(node(['fifth.mjs', 'play', '--units', 1, '--quiet'], { cwd }).status).toBe(0);
  const named = node(['fifth.mjs', 'play', '--out', 'Synth'], { cwd, env: { NODE_PATH: '' } });
  expect([named.status, named.stderr]).toEqual([2, expect.stringContaining('npm install easymidi')]);
});

describe.skipIf(lacksJack())('on real ports', () => {
  const jack = jackForSuite();

  test("jack_midiseq's notes are answered at jack_midi_dump, and none sounds after Ctrl+C", async () => {
    await jack.sequencer('melody', [60, 62, 64]);
    const synth = await jack.listener('synth');
    const player = startTalea(['play', 'fifth.ntcc', '--in', 'MELO', '--out', 'synth', '--clock', 'note'], {
      cwd,
      env: jack.env,
    });
    await until(() => pitchesOf(synth.heard()).length > 4);
    expect(stillSounding(synth.heard()).sort()).toEqual(['1:67', '1:69', '1:71']);
    expect(await player.stop('SIGINT')).toBe(0);
    await until(() => stillSounding(synth.heard()).length === 0);
  });

  test('ports are listed, and a name that fits none or several is refused', async () => {
    await jack.listener('synth-a');
    await jack.listener('synth-b');
    const options = { cwd, env: jack.env };
    expect(talea(['ports', '--json'], options).lines).toEqual([{ in: [], out: ['synth-a:input', 'synth-b:input'] }]);
    const refusal = (name: string) => talea(['play', 'fifth.ntcc', '--out', name], options).stderr;
    expect(refusal('synth')).toContain('fits several MIDI outputs: "synth-a:input", "synth-b:input"');
    expect(refusal('organ')).toContain('no MIDI output has "organ" in its name');
    expect(refusal('bass=synth-a')).toContain('the model has no output port "bass"');
  });

  test('logical ports go to their own devices, through channel filters and a virtual port', async () => {
    const keys = await jack.instrument('keys');
    const daw = await jack.listener('daw');
    await playWithOsc(['split.ntcc', '--in', 'keys out', '--out', 'bass=keys in', '--virtual-out', 'To DAW'], {
      cwd,
      env: jack.env,
    });
    jack.connect(await jack.port('To DAW'), 'daw:input');
    keys.send([0xf0, 1, 2, 3, 0xf7], [0x90, 72, 90], [0x91, 48, 90], [0xb0, 7, 33]);
    await until(() => daw.heard().length > 0 && keys.heard().length > 1);
    expect([daw.heard()[0], keys.heard()]).toEqual([
      [0xb0, 11, 33],
      [
        [0x90, 36, 100],
        [0x80, 36, 0],
      ],
    ]);
  });

  test('an unplugged device is reported and reconnected, with no client left behind', async () => {
    let synth = await jack.listener('synth');
    const player = startTalea(['play', 'count.ntcc', '--out', 'synth', '--quiet'], { cwd, env: jack.env });
    const threads = `/proc/${player.child.pid}/task`;
    const processes = () =>
      readdirSync(threads).flatMap(
        (thread) => readFileSync(`${threads}/${thread}/children`, 'utf8').match(/\d+/g) ?? [],
      );
    for (let round = 1; round <= 3; round++) {
      await until(() => synth.heard().length > 0);
      await synth.stop();
      await until(() => player.stderr.split('has gone').length > round);
      synth = await jack.listener('synth');
    }
    await until(() => synth.heard().length > 0);
    await until(() => player.stderr.match(/is back/g)?.length === 3);
    // One for the list of devices, and one for the synth.
    await expect.poll(processes, { timeout: 20_000 }).toHaveLength(2);
  });

  test('it follows MIDI clock from a device, and sends clock of its own', async () => {
    const drums = await jack.instrument('drums');
    const options = { cwd, env: jack.env };
    const { player } = await playWithOsc(['count.ntcc', '--clock', 'midi', '--clock-in', 'drums', '--json'], options);
    drums.send([0xf2, 16, 0], [0xfb], ...Array.from({ length: 13 }, () => [0xf8]));
    await player.prints(/"unit":18/);
    await player.stop();
    expect(player.stdout).not.toContain('"unit":19');

    await startTalea(['play', 'count.ntcc', '--clock-out', 'drums', '--units', 4], options).ended;
    await until(() => drums.heard().at(-1)?.[0] === 0xfc);
    expect(drums.heard().flat()).toEqual([0xfa, ...Array(24).fill(0xf8), 0xfc]);
  });

  test('an exported model plays where easymidi is installed', async () => {
    const synth = await jack.listener('synth');
    talea(['export', 'count.ntcc', '-o', 'count.mjs'], { cwd });
    const piece = new Program(process.execPath, [`${cwd}/count.mjs`, 'play', '--out', 'synth', '--units', 3], {
      cwd: ROOT,
      env: jack.env,
    });
    expect(await piece.ended).toBe(0);
    await until(() => synth.heard().length === 6);
    expect(pitchesOf(synth.heard())).toEqual([0, 1, 2]);
  });
});
