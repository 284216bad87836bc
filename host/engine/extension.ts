import type { Machine } from '../../runtime/machine/contract.ts';
import type { PerformedUnit, Performer } from '../../runtime/performance/contract.ts';
import type { UnitFlag } from '../protocol/engine.ts';

/** A feature's part of the engine's thread. It runs between units, so it must be quick. */
export interface Extension<Setting> {
  /** Takes what the page gave to `extendEngine`. A new thread gets the latest setting again. */
  configure(setting: Setting): void;
  /** Called after each unit, while its store can still be read. The flags show in the inspector. */
  inspect?(unit: PerformedUnit, machine: Machine): UnitFlag[];
}

/** `performer.listen` tells of new runs and edits. The page reads the latest report with `useEngineReport`. */
export type ExtensionMaker<Setting, Report> = (
  performer: Performer,
  report: (report: Report) => void,
) => Extension<Setting>;
