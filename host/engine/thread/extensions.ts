import { watchProperties } from '../../check/watch.ts';
import type { EngineExtensions, ExtensionName } from '../../protocol/engine.ts';
import { followScore } from '../../score/follow-extension.ts';
import type { ExtensionMaker } from '../extension.ts';

type Makers = {
  [Name in ExtensionName]: ExtensionMaker<EngineExtensions[Name]['setting'], EngineExtensions[Name]['report']>;
};

export const EXTENSIONS: Makers = { follow: followScore, watch: watchProperties };
