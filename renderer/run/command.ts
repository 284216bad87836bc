import type { EngineCommand } from '../../host/protocol/engine.ts';
import { notify } from '../app/notices.ts';
import { RequestFailure, request } from '../connection/connection.ts';

/** The engine's latest complaint replaces the one before. */
export const ENGINE_NOTICE = 'engine';

/** Settles with whether the engine obeyed. A refusal becomes a notice; a lost connection has its own. */
export async function command(order: EngineCommand): Promise<boolean> {
  try {
    await request('engine/command', order);
    return true;
  } catch (error) {
    if (!(error instanceof RequestFailure)) throw error;
    if (error.kind !== 'disconnected') notify(error.message, { tone: 'error', key: ENGINE_NOTICE });
    return false;
  }
}
