import { formatDiagnostic } from '../compiler/diagnostics/diagnostic.ts';
import { InputError, LimitError, ModelError } from '../runtime/machine/errors.ts';
import type { Origin } from '../runtime/tree/origin.ts';
import type { Failure } from './protocol/core.ts';
import { Refusal } from './refusal.ts';

/** Turns anything thrown into words for the user, never a stack trace. */
export function describeFailure(error: unknown, modelFile = ''): Failure {
  if (error instanceof Refusal) return { kind: error.kind, message: error.message };
  if (error instanceof InputError) return { kind: 'refused', message: error.message };
  if (error instanceof ModelError) return { kind: 'refused', message: placed(error.message, error.at, modelFile) };
  if (error instanceof LimitError) return { kind: 'limit', message: placed(error.message, error.at, modelFile) };
  if (error instanceof Error && error.name === 'AbortError') return { kind: 'cancelled', message: 'Cancelled.' };
  const cause = error instanceof Error ? error.message : String(error);
  return { kind: 'internal', message: `Talea met a fault of its own, which is worth reporting: ${cause}` };
}

/** `piece.ntcc:3:7: message`, or for a patch the box's id and text. */
function placed(message: string, at: Origin | undefined, modelFile: string): string {
  return formatDiagnostic({ severity: 'error', message, at: at ?? { text: '' } }, modelFile);
}
