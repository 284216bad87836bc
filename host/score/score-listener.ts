import type { FiredMessage } from '../../compiler/antescofo/playing/player.ts';
import { type AntescofoScore, ScoreError } from '../../compiler/antescofo/score.ts';
import type { Milliseconds } from '../../runtime/clock/time.ts';
import type { Machine } from '../../runtime/machine/contract.ts';
import type { NoteListener } from '../../runtime/midi/input-ports.ts';
import { readInput } from '../../runtime/osc/model-inputs.ts';
import type { Model } from '../../runtime/tree/model.ts';
import type { Inputs, InputValue } from '../../runtime/tree/unit.ts';
import { Accompanist } from './accompanist.ts';

/** The model that is playing, which a live edit may replace. */
export interface Audience {
  readonly model: Model | undefined;
  readonly machine: Pick<Machine, 'checkInput'> | undefined;
}

export interface ListenerHooks {
  fired?(message: FiredMessage): void;
  /** The score's own fault, after which it is no longer followed. The music goes on. */
  failed(error: ScoreError): void;
}

/**
 * Gives a model the performer's place in a score, as whichever of `score_event`, `score_beat` and `score_tempo` it
 * declares, and each message of the score whose receiver is the name of an input.
 */
export class ScoreListener implements NoteListener {
  accompanist: Accompanist | undefined;
  private given = new Map<string, InputValue>();
  private broken = false;

  constructor(
    private readonly score: AntescofoScore,
    private readonly audience: Audience,
    private readonly hooks: ListenerHooks,
  ) {}

  hear(pitch: number, time: Milliseconds): void {
    this.follow(time, (accompanist) => accompanist.hear(pitch, time / 1000));
  }

  inputs(time: Milliseconds): Inputs {
    this.follow(time, (accompanist) => {
      accompanist.advance(time / 1000);
      this.give('score_event', [accompanist.event]);
      this.give('score_beat', [Math.round(accompanist.beat * 1000) / 1000], Math.floor);
      this.give('score_tempo', [Math.round(accompanist.tempo * 100) / 100]);
    });
    const inputs = Object.fromEntries(this.given);
    this.given = new Map();
    return inputs;
  }

  private follow(time: Milliseconds, step: (accompanist: Accompanist) => void): void {
    if (this.broken) return;
    try {
      this.accompanist ??= new Accompanist(this.score, time / 1000, (message) => this.fire(message));
      step(this.accompanist);
    } catch (error) {
      if (!(error instanceof ScoreError)) throw error;
      this.broken = true;
      this.hooks.failed(error);
    }
  }

  private fire(message: FiredMessage): void {
    const [receiver, ...values] = message.atoms;
    this.give(String(receiver), values);
    this.hooks.fired?.(message);
  }

  /** As over OSC. A value that the input cannot hold is left out, so that the unit still runs. */
  private give(address: string, values: (string | number)[], toWhole?: (value: number) => number): void {
    const { model, machine } = this.audience;
    if (!model) return;
    const whole = toWhole && model.variables.some(({ name, type }) => name === address && type.kind === 'int');
    const input = readInput(model, { address, values: whole ? values.map((value) => toWhole(Number(value))) : values });
    if ('name' in input && machine?.checkInput(input.name, input.value) === undefined)
      this.given.set(input.name, input.value);
  }
}
