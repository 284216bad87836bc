import { applyMoves, shiftLanes } from '../../../compiler/score/edits.ts';
import type { Score } from '../../../compiler/score/score.ts';
import type { Handle } from '../../../host/protocol/score.ts';
import { request } from '../../connection/connection.ts';
import { commit, inTurn } from '../editing.ts';
import { currentScore } from '../open-score.ts';
import { useTimeline } from '../state.ts';

/** A drag in progress. It keeps one question with the host at a time, so a slow answer never builds a backlog. */
export class Drag {
  private wanted = { by: 0, lanes: 0 };
  private asking = false;
  private from: Score | undefined;
  private result: Score | undefined;

  constructor(
    private readonly ids: string[],
    private readonly handle: Handle,
  ) {
    void inTurn(async () => {
      const score = currentScore();
      await request('score/grab', { score, ids, handle });
      this.from = score;
    });
  }

  moveTo(by: number, lanes: number): void {
    if (by === this.wanted.by && lanes === this.wanted.lanes) return;
    this.wanted = { by, lanes };
    if (this.asking) return;
    this.asking = true;
    void inTurn(async () => {
      this.asking = false;
      const { from, wanted } = this;
      if (!from) return;
      this.result = shiftLanes(
        applyMoves(from, await request('score/drag', { by: wanted.by })),
        this.ids,
        wanted.lanes,
      );
      useTimeline.setState({ preview: this.result });
    });
  }

  end(keep: boolean): void {
    void inTurn(() => {
      const { from, result } = this;
      useTimeline.setState({ preview: undefined });
      if (!keep || !from || !result || result === from) return;
      commit(this.handle === 'whole' ? 'move in the score' : 'stretch in the score', from, result, this.ids[0]);
    });
  }
}
