import type { ClockSource, TimeSource } from '../../runtime/clock/time.ts';
import { InputError } from '../../runtime/machine/errors.ts';
import { VARIABLE } from '../../runtime/osc/model-inputs.ts';
import type { PerformedUnit, Performer } from '../../runtime/performance/contract.ts';
import type { Inputs } from '../../runtime/tree/unit.ts';
import { InputLines } from '../run/input-lines.ts';
import type { RunFlags } from '../run/run-flags.ts';
import type { UnitPrinter } from '../run/unit-printer.ts';
import type { DeviceFlags } from './device-flags.ts';
import type { Ending } from './stage.ts';

export interface PlayFlags extends RunFlags, DeviceFlags {
  clock: ClockSource;
  record?: string;
}

/** Feeds a playing model its lines of input, prints its units, and decides which unit is the last. */
export class ModelPlayer {
  /** A conflict ended it. */
  conflicted = false;
  private readonly lines: InputLines | undefined;
  private line: Inputs | undefined;
  private played = 0;

  constructor(
    private readonly performer: Performer,
    private readonly time: TimeSource,
    private readonly flags: PlayFlags,
    private readonly printer: UnitPrinter,
  ) {
    this.lines = flags.input === undefined ? undefined : new InputLines(flags.input);
    this.readLine();
  }

  start(ending: Ending): void {
    const { performer } = this;
    if (this.flags.units === 0 || this.inputHasEnded()) {
      ending.finish();
      return;
    }
    if (this.lines) performer.setScript((_unit, live) => ({ ...live, ...this.line }));
    performer.listen({
      unit: (unit) => {
        try {
          this.performed(unit, ending);
        } catch (error) {
          performer.stop();
          ending.fail(error);
        }
      },
    });
    performer.play();
  }

  private performed({ result, time, length }: PerformedUnit, ending: Ending): void {
    const { performer, flags, printer } = this;
    if (performer.machine) printer.print(result, performer.machine);
    printer.flush();
    this.played++;
    this.conflicted = result.conflicts.length > 0 && flags.onConflict === 'stop';
    if (!this.conflicted && this.played !== flags.units) {
      this.readLine();
      if (!this.inputHasEnded() && !this.hasRunItsCourse()) return;
    }
    // No clock may start another unit while this one lasts.
    performer.setCued(true);
    if (performer.sounding && !this.conflicted) this.time.at(time + length, ending.finish);
    else ending.finish();
  }

  private readLine(): void {
    this.line = this.lines?.next();
    for (const [name, value] of Object.entries(this.line ?? {})) {
      const refusal = name.startsWith(VARIABLE)
        ? `${name} is not an input of the model`
        : this.performer.machine?.checkInput(name, value);
      if (refusal !== undefined) throw this.lines?.refusal(refusal) ?? new InputError(refusal);
    }
  }

  private inputHasEnded(): boolean {
    const { units, input, midiIn, clock, in: devices, virtualIn, oscIn } = this.flags;
    const onlyFileClocks = clock === 'note' && [devices, virtualIn, oscIn].every((flag) => flag === undefined);
    if (onlyFileClocks && this.performer.fileEnded) return true;
    if (units !== undefined || (input === undefined && midiIn === undefined)) return false;
    return !this.line && (midiIn === undefined || this.performer.fileEnded);
  }

  /** A model that is served over OSC stays, since it can still be asked about or started again. */
  private hasRunItsCourse(): boolean {
    const { units, input, midiIn, oscIn, clock } = this.flags;
    if (clock === 'midi' || [units, input, midiIn, oscIn].some((flag) => flag !== undefined)) return false;
    return (this.performer.machine?.finished ?? false) && !this.performer.sounding;
  }
}
