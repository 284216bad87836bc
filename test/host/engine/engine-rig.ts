import { Journal } from '../../../host/engine/journal.ts';
import type { Order } from '../../../host/engine/messages.ts';
import { Engine } from '../../../host/engine/thread/engine.ts';
import type { EngineStatus } from '../../../host/protocol/engine.ts';
import { LiveHistory } from '../../../renderer/run/live-history.ts';
import { EarlyTime } from '../../../runtime/clock/early-time.ts';
import { createMachine } from '../../../runtime/machine/machine.ts';
import { createPerformer } from '../../../runtime/performance/performer.ts';
import { modelOf } from '../../rig/rehearsal.ts';
import { SimulatedTime } from '../../rig/simulated-time.ts';

const SETTINGS = { swapAt: 'bar', beatsInBar: 4, onConflict: 'refuse' };

/** An engine on simulated time, with the history that a page would hold. */
export function startEngine(text: string, extensions = {}, { swapTakes = 0, megabytes = 1 } = {}) {
  const time = new SimulatedTime();
  const early = new EarlyTime(time);
  early.setEarly(true);
  const performer = createPerformer(early, (model, options) => {
    time.stall(swapTakes);
    return createMachine(model, options);
  });
  const page = new LiveHistory();
  const reports: unknown[] = [];
  let journal = new Journal();
  let status: EngineStatus;
  const engine = new Engine({
    performer,
    time: early,
    megabytes: () => megabytes,
    extensions,
    tell(news) {
      if (news.kind === 'began') journal = new Journal();
      if (news.kind === 'unit') journal.add(JSON.parse(JSON.stringify(news)));
      if (news.kind === 'rewound') journal.forgetFrom(news.unit);
      if (news.kind === 'status') status = news.status;
      if (news.kind === 'report') reports.push(news.report);
    },
  });
  const rig = {
    time,
    reports,
    performer,
    obey: (order: Order) => engine.obey(order),
    settle: (settings) => engine.obey({ kind: 'settings', settings: { ...SETTINGS, ...settings } }),
    load(edit: string, changes = {}, edited = true) {
      const model = { ...modelOf(edit), ...changes };
      engine.obey({ kind: 'load', json: JSON.stringify(model), tempo: model.tempo, edited });
    },
    /** Plays until the history has this many units, or the run halts. */
    playTo(end: number) {
      engine.obey({ kind: 'play' });
      while (rig.history.end < end && status.state === 'playing') time.pass(25);
    },
    get status() {
      return status;
    },
    get history() {
      while (journal.hasNews) page.apply(journal.takeNews());
      return page.history;
    },
    get records() {
      const { history } = rig;
      return Array.from({ length: history.end - history.first }, (_, place) => history.record(history.first + place));
    },
    get pitches() {
      return rig.records.flatMap((record) => record.result.notes.map(({ pitch }) => pitch));
    },
    flagged: (kind: string) =>
      rig.records.filter(({ flags }) => flags.some((flag) => flag.kind === kind)).map(({ result }) => result.unit),
  };
  rig.settle({});
  rig.load(text);
  return rig;
}
