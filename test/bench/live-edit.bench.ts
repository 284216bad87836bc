// How long a live edit and going back hold the engine's thread, as a Factor Oracle grows. The clock is simulated.

import type { News } from '../../host/engine/messages.ts';
import { Engine } from '../../host/engine/thread/engine.ts';
import { createMachine } from '../../runtime/machine/machine.ts';
import { createPerformer } from '../../runtime/performance/performer.ts';
import { oracleModel } from '../e2e/inspector/oracle-model.ts';
import { compiled } from '../host/engine/engine-rig.ts';
import { SimulatedTime } from '../rig/simulated-time.ts';

const TEXT = oracleModel('sum s in 60..67 { Add(i, s) }');

function timed(action: () => void): number {
  const started = performance.now();
  action();
  return Number((performance.now() - started).toPrecision(2));
}

function measure(notes: number): Record<string, number> {
  const time = new SimulatedTime();
  const performer = createPerformer(time, createMachine);
  // Posting to another thread costs this one the JSON.
  const engine = new Engine({
    performer,
    now: () => time.now(),
    tell: (news: News) => void JSON.stringify(news),
    extensions: {},
  });
  const load = (text: string) =>
    engine.obey({ kind: 'load', json: JSON.stringify(compiled(text)), tempo: 120, edited: true });
  const step = () => engine.obey({ kind: 'step' });
  load(TEXT);
  const all = timed(() => {
    for (let unit = 0; unit < notes; unit++) step();
  });
  return {
    notes,
    'a unit, ms': Number((all / notes).toPrecision(2)),
    'the swap, ms': timed(() => load(TEXT.replace('play(sigma[k + 1])', 'play(sigma[k + 1] + 12)'))),
    'the unit after it, ms': timed(step),
    'going back, ms': timed(() => engine.obey({ kind: 'rewind', unit: notes - 1 })),
  };
}

measure(300);
console.table([300, 3000, 30_000].map(measure));
