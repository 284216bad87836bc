import { MessageChannel, Worker } from 'node:worker_threads';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WindowEngine } from '../../../host/engine/window-engine.ts';
import { workerPath } from '../../../host/installation.ts';
import { connect } from '../../peers/page.ts';
import { startEditor } from '../../peers/talea.ts';
import { modelOf } from '../../rig/rehearsal.ts';

const LONG_NOTE = modelOf('input level: 0..9 main = play(60, length: 100000) || !skip');
const PATIENT = { timeout: 20_000 };

async function openPage() {
  const editor = await startEditor([]);
  onTestFinished(() => editor.stop());
  const page = await connect(editor.url);
  await page.request('engine/attach', {});
  return { url: editor.url, page };
}

describe('the engine’s thread', () => {
  it('sends its notes to the synth’s own connection, and releases them at a stop', async () => {
    const { url, page } = await openPage();
    const synth = await connect(url);
    await synth.request('engine/listen', { window: page.window });
    await page.request('engine/command', { kind: 'load', model: LONG_NOTE });
    await page.request('engine/command', { kind: 'play' });
    await page.event('engine/history', ({ records }) => records.length > 0);
    await page.request('engine/command', { kind: 'stop' });
    const off = await synth.event('engine/sound', ({ message }) => message.kind === 'off');
    expect(off.message).toEqual({ kind: 'off', channel: 1, pitch: 60 });
    expect(page.events.filter(({ name }) => name === 'engine/sound')).toEqual([]);
  });

  it('plays on through a reload, and gives the new page its state and its whole history', async () => {
    const { url, page } = await openPage();
    await page.request('engine/command', { kind: 'load', model: LONG_NOTE });
    await page.request('engine/command', { kind: 'hold', name: 'level', value: 3 });
    await page.request('engine/command', { kind: 'play' });
    await page.event('engine/history', ({ from }) => from > 0);
    await page.close();
    const reloaded = await connect(url, page.window);
    expect(await reloaded.request('engine/attach', {})).toMatchObject({
      status: { state: 'playing' },
      held: { level: 3 },
    });
    const { records } = await reloaded.event('engine/history', ({ reset }) => reset !== undefined);
    expect(records[0].result.notes).toMatchObject([{ pitch: 60 }]);
  });

  it('refuses to play before there is a model, and a model that is none', async () => {
    const { page } = await openPage();
    await expect(page.request('engine/command', { kind: 'play' })).rejects.toThrow('nothing to play');
    await expect(page.request('engine/command', { kind: 'load', model: {} })).rejects.toMatchObject({
      kind: 'refused',
    });
    const results = await page.request('engine/preview', {
      model: modelOf('main = play(60) || next play(62)'),
      units: 50,
    });
    expect(results.map(({ notes }) => notes[0].pitch)).toEqual([60, 62]);
  });

  it('is reported if it dies, and is replaced at the next Play', async () => {
    const workers: Worker[] = [];
    const events = [];
    const window = { id: 'test', connected: true, backlog: 0, emit: (_, data) => events.push(data), onClosed() {} };
    const engine = new WindowEngine(window, (unread) => {
      const [host, dispatcher] = [new MessageChannel(), new MessageChannel()];
      onTestFinished(() => [host, dispatcher].forEach(({ port1 }) => void port1.close()));
      const devices = { host: host.port2, dispatcher: { port: dispatcher.port2, unread: new SharedArrayBuffer(4) } };
      workers.push(
        new Worker(workerPath('engine'), {
          workerData: { devices, unread },
          transferList: [host.port2, dispatcher.port2],
        }),
      );
      return workers.at(-1);
    });
    onTestFinished(() => engine.close());
    await engine.command({ kind: 'load', model: LONG_NOTE });
    await engine.command({ kind: 'hold', name: 'level', value: 3 });
    await engine.command({ kind: 'play' });
    events.length = 0;
    await workers[0].terminate();
    expect(events.at(-1)).toMatchObject({
      state: 'stopped',
      problem: { message: expect.stringMatching(/engine stopped/) },
    });

    events.length = 0;
    await engine.command({ kind: 'step' });
    await expect
      .poll(() => events.find(({ records }) => records?.length > 0)?.records[0].inputs.level, PATIENT)
      .toBe(3);
    const { state, problem } = engine.attach().status;
    expect([state, problem]).toEqual(['paused', undefined]);
  });
});
