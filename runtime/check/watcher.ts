import type { Machine } from '../machine/contract.ts';
import type { Formula } from '../tree/formula.ts';
import { BROKEN, Monitor } from './logic/monitor.ts';
import type { Logic } from './logic/temporal.ts';

/** How many units back a run can be taken without the watcher losing its place. */
const REMEMBERED_UNITS = 2 ** 16;

/** Follows a live run, and says which unit breaks a formula. */
export class Watcher {
  private readonly monitor: Monitor;
  /** An `always` asks the same from any unit, so it can begin late, and again after it has been broken. */
  private readonly renews: boolean;
  /** The monitor's state before each recent unit, and which unit that is. */
  private readonly states = new Int32Array(REMEMBERED_UNITS);
  private readonly units = new Float64Array(REMEMBERED_UNITS);

  constructor(
    private readonly logic: Logic,
    formula: Formula,
  ) {
    this.monitor = new Monitor(logic, logic.read(formula));
    this.renews = formula.kind === 'always' && !formula.window;
  }

  /** Call after each unit, while its store stands. Any other formula is followed only in a run seen from unit 0. */
  isBrokenBy(unit: number, machine: Pick<Machine, 'entails'>): boolean {
    const { monitor, states, units } = this;
    const [slot, nextSlot] = [unit % REMEMBERED_UNITS, (unit + 1) % REMEMBERED_UNITS];
    const known = unit === 0 ? monitor.start : units[slot] === unit ? states[slot] : BROKEN;
    const before = known === BROKEN && this.renews ? monitor.start : known;
    units[nextSlot] = unit + 1;
    states[nextSlot] = monitor.step(
      before,
      this.logic.atoms.map((atom) => machine.entails(atom)),
    );
    return states[nextSlot] === BROKEN && before !== BROKEN;
  }
}
