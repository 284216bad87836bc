import type { EngineCommand } from '../../host/protocol/engine.ts';
import { notifyError } from '../app/notices.ts';
import { RequestFailure, request } from '../connection/connection.ts';

/** Settles with whether the engine obeyed. A refusal becomes a notice; a lost connection has its own. */
export async function command(order: EngineCommand): Promise<boolean> {
  try {
    await request('engine/command', order);
    return true;
  } catch (error) {
    if (!(error instanceof RequestFailure && error.kind === 'disconnected')) notifyError(error);
    return false;
  }
}
