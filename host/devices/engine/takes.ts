import type { TimeSource } from '../../../runtime/clock/time.ts';
import type { Performer } from '../../../runtime/performance/contract.ts';
import { Recorder } from '../../../runtime/performance/recorder.ts';
import { Replay, type ReplayOutcome } from '../../../runtime/performance/replay.ts';
import type { TakeEntry } from '../../../runtime/performance/take.ts';
import { describeFailure } from '../../failure.ts';
import type { EngineToHost } from '../messages.ts';

function describeOutcome({ differsAt, error }: ReplayOutcome): string | undefined {
  if (error) return `The recording cannot be replayed: ${describeFailure(error).message}`;
  return differsAt === undefined ? undefined : `From unit ${differsAt} the replay's notes were not the recorded ones.`;
}

/** Records and replays on the engine's thread. The host keeps the take, so a crash does not lose it. */
export class Takes {
  private readonly recorder: Recorder;
  private recording = false;

  constructor(
    private readonly performer: Performer,
    private readonly time: TimeSource,
    private readonly tell: (message: EngineToHost) => void,
  ) {
    this.recorder = new Recorder(performer);
    performer.listen(this.recorder);
    performer.listen({ transport: ({ state }) => state === 'stopped' && this.endRecording() });
  }

  record(): void {
    const { performer, tell } = this;
    performer.stop();
    if (!performer.model) {
      tell({ kind: 'activity', activity: undefined, notice: 'Mend the patch first: there is nothing to play yet.' });
      return;
    }
    this.recording = true;
    tell({ kind: 'activity', activity: 'recording' });
    this.recorder.recordInto({
      add: (entry) => tell({ kind: 'entry', entry }),
      rewindTo: (unit) => tell({ kind: 'rewind', unit }),
    });
    performer.play();
  }

  replay(entries: readonly TakeEntry[]): void {
    this.performer.stop();
    this.tell({ kind: 'activity', activity: 'replaying' });
    new Replay(this.performer, this.time, entries, (outcome) =>
      this.tell({ kind: 'activity', activity: undefined, notice: describeOutcome(outcome) }),
    );
  }

  private endRecording(): void {
    if (!this.recording) return;
    this.recording = false;
    this.recorder.recordInto(undefined);
    this.tell({ kind: 'activity', activity: undefined });
  }
}
