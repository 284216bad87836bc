import { constantsOf, logicOf } from '../../runtime/check/constants.ts';
import { Watcher } from '../../runtime/check/watcher.ts';
import type { Machine } from '../../runtime/machine/contract.ts';
import { ModelError } from '../../runtime/machine/errors.ts';
import type { Performer } from '../../runtime/performance/contract.ts';
import type { Model, Property } from '../../runtime/tree/model.ts';
import type { Extension } from '../engine/extension.ts';
import type { Subject } from '../protocol/check.ts';
import type { EngineExtensions, UnitFlag } from '../protocol/engine.ts';

type Report = EngineExtensions['watch']['report'];

interface Watched {
  property: Property;
  /** Equal while an edit leaves the formula's meaning alone. */
  key: string;
  watcher?: Watcher;
}

/** Flags each unit of the live run that breaks one of the chosen properties. */
export function watchProperties(performer: Performer, report: (report: Report) => void): Extension<Subject[]> {
  let names: Subject[] = [];
  let watched: Watched[] = [];
  let broken: Report = [];
  let preparedFor: Model | undefined;

  function keepBroken(isKept: (entry: Report[number]) => boolean, ...added: Report): void {
    const kept = broken.filter(isKept);
    if (kept.length === broken.length && added.length === 0) return;
    broken = [...kept, ...added];
    report(broken);
  }

  function prepare(model: Model | undefined): void {
    preparedFor = model;
    const constants = model?.constants.map(({ name, value }) => [name, value]);
    const before = watched;
    watched = (model?.properties ?? [])
      .filter(({ name }) => names.includes(name))
      .map((property) => {
        const key = JSON.stringify([property.name, property.formula, constants]);
        return { property, key, watcher: before.find((old) => old.key === key)?.watcher };
      });
    keepBroken(({ subject }) => watched.some(({ property, watcher }) => watcher && property.name === subject));
  }

  /** Nothing if the unit keeps the property. A fault in a formula must not stop the music. */
  function troubleWith(entry: Watched, unit: number, machine: Machine): string | undefined {
    const { name, formula } = entry.property;
    try {
      entry.watcher ??= new Watcher(logicOf(constantsOf(preparedFor as Model, performer.options.set)), formula);
      return entry.watcher.isBrokenBy(unit, machine) ? `This unit breaks the property ${name}.` : undefined;
    } catch (error) {
      if (error instanceof ModelError) return `The property ${name} cannot be judged: ${error.message}.`;
      throw error;
    }
  }

  performer.listen({ began: () => keepBroken(() => false) });

  return {
    configure(setting): void {
      names = Array.isArray(setting) ? setting : [];
      prepare(performer.model);
    },

    inspect({ result: { unit } }, machine): UnitFlag[] {
      if (performer.model !== preparedFor) prepare(performer.model);
      if (broken.length > 0) keepBroken((entry) => entry.unit < unit);
      return watched.flatMap((entry): UnitFlag[] => {
        const message = troubleWith(entry, unit, machine);
        if (message === undefined) return [];
        const { name, at } = entry.property;
        keepBroken(({ subject }) => subject !== name, { subject: name, unit });
        return [{ kind: 'alarm', message, at }];
      });
    },
  };
}
