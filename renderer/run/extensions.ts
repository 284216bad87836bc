import type { EngineExtensions, ExtensionName } from '../../host/protocol/engine.ts';
import { command } from './command.ts';
import { useRun } from './store.ts';

/** Hands a setting to a feature's part of the engine's thread. Settles with whether it was taken. */
export function extendEngine<Name extends ExtensionName>(
  name: Name,
  setting: EngineExtensions[Name]['setting'],
): Promise<boolean> {
  return command({ kind: 'extend', name, setting });
}

export function useEngineReport<Name extends ExtensionName>(name: Name): EngineExtensions[Name]['report'] | undefined {
  return useRun((run) => run.reports[name]) as EngineExtensions[Name]['report'] | undefined;
}
