// What is heard of live edits as a Factor Oracle grows: the editor's engine sends a pulse in each unit to oscdump.
import { setTimeout as pause } from 'node:timers/promises';
import { NO_DEVICES } from '../../host/devices/remembered.ts';
import { oracleModel } from '../e2e/inspector/oracle-model.ts';
import { connect } from '../peers/page.ts';
import { startEditor } from '../peers/talea.ts';
import { stopPrograms, until } from '../rig/program.ts';
import { modelOf } from '../rig/rehearsal.ts';
import { percentile } from './stage/figures.ts';
import { PULSE_TEMPO, startReceiver } from './stage/pulses.ts';

const EDITS = 3;
const TEXT = oracleModel('sum s in 60..67 { Add(i, s) }').replace('main = ', 'main = !send("/pulse") || ');
const { port, dump, jitterOf } = await startReceiver();

async function measure(notes: number) {
  const host = await startEditor();
  const page = await connect(host.url);
  const load = (tempo: number, transposed: number) => {
    const model = modelOf(TEXT.replace('play(sigma[k + 1])', `play(sigma[k + 1] + ${transposed})`));
    return page.request('engine/command', { kind: 'load', model: { ...model, tempo } });
  };
  await page.request('engine/attach', {});
  await page.request('devices/configure', {
    ...NO_DEVICES,
    osc: { ...NO_DEVICES.osc, send: { host: '127.0.0.1', port } },
  });
  dump.stdout = '';
  await load(Math.min(60_000, notes * 15), 0);
  await page.request('engine/command', { kind: 'play' });
  await until(() => dump.stdout.split('\n').length > notes);
  await load(PULSE_TEMPO, 0);
  await pause(1000);
  dump.stdout = '';
  for (let edit = 1; edit <= EDITS; edit++) {
    await load(PULSE_TEMPO, edit);
    await pause(2500);
  }
  const worst = percentile(jitterOf('/pulse'), 1);
  const swaps = JSON.stringify(page.events).match(/An edit took effect/g)?.length;
  await host.stop();
  return { notes, swaps, 'worst jitter, ms': Number(worst.toPrecision(2)) };
}

try {
  const rows = [];
  for (const notes of [300, 3000, 30_000]) rows.push(await measure(notes));
  console.table(rows);
} finally {
  await stopPrograms();
}
