import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../peers/talea.ts';
import { decibels, note, pitchNear, RATE } from '../../renderer/synth/listening.ts';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { press } from './reading.ts';

describe.skipIf(lacksChromium())('the built synth, in Chromium', () => {
  it('renders notes in tune and on time', async () => {
    const { page } = await openEditor({ model: 'main = skip' });
    const worklet = readdirSync(join(ROOT, 'dist/renderer/assets')).find((name) => name.startsWith('synth.worklet'));
    const samples = await page.evaluate(
      async ({ url, sounds, rate }) => {
        const context = new OfflineAudioContext(2, 1.5 * rate, rate);
        await context.audioWorklet.addModule(url);
        const node = new AudioWorkletNode(context, 'talea-synth', { numberOfInputs: 0, outputChannelCount: [2] });
        node.connect(context.destination);
        node.port.postMessage({ kind: 'play', sounds });
        await new Promise((resolve) => node.port.addEventListener('message', resolve) ?? node.port.start());
        return [...(await context.startRendering()).getChannelData(0)];
      },
      { url: `assets/${worklet}`, sounds: [...note(250, 69), ...note(1000, 76, { channel: 3 })], rate: RATE },
    );
    const onset = (1000 * samples.findIndex((sample) => Math.abs(sample) > 1e-4)) / RATE;
    // The limiter looks 2 ms ahead.
    expect(onset).toBeCloseTo(252, 0);
    expect([pitchNear(samples, 69, 270, 600), pitchNear(samples, 76, 1020, 1300)]).toEqual([69, 76]);
    expect(decibels(samples, 270, 600)).toBeGreaterThan(-30);
  });

  it('sounds the run, falls silent at a panic from a text field, and at a stop', async () => {
    const { page } = await openEditor({ model: 'input go: bool main = play(69, channel: 9, length: 100000)' });
    // Whatever is connected to the loudspeakers is also connected to a meter.
    await page.evaluate(() => {
      const { connect } = AudioNode.prototype;
      AudioNode.prototype.connect = function (target) {
        window.meter = connect.call(this, new AnalyserNode(this.context));
        return connect.call(this, target);
      };
    });
    const peak = () =>
      page.evaluate(() => {
        const samples = new Float32Array(2048);
        window.meter?.getFloatTimeDomainData(samples);
        return Math.max(...samples);
      });
    // On a loaded machine the synth may wake after the note has begun, so the run starts until it is heard.
    const start = () =>
      eventually(async () => {
        await press(page, 'Stop');
        await press(page, 'Play');
        return expect
          .poll(peak, { timeout: 3000 })
          .toBeGreaterThan(0.02)
          .then(
            () => true,
            () => false,
          );
      }).toBe(true);
    await start();
    await page.getByRole('searchbox', { name: 'Filter the variables' }).press('F4');
    await eventually(peak).toBeLessThan(1e-3);
    await page.getByRole('button', { name: 'Pause', exact: true }).waitFor();
    await start();
    await press(page, 'Stop');
    await eventually(peak).toBeLessThan(1e-3);
  });
});
