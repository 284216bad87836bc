import { type Diagnostic, formatDiagnostic, isLimit, type Outcome } from '../../compiler/diagnostics/diagnostic.ts';
import { Refusal } from '../refusal.ts';

const MOST_SHOWN = 10;

/** The value of something that compiled, or a refusal with its errors. */
export function valueOrRefuse<Value>({ value, diagnostics }: Outcome<Value>, file: string): Value {
  if (value !== undefined) return value;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  throw new Refusal(listDiagnostics(errors, file), errors.some(isLimit) ? 'limit' : 'refused');
}

export function listDiagnostics(diagnostics: Diagnostic[], file: string): string {
  const lines = diagnostics.slice(0, MOST_SHOWN).map((diagnostic) => formatDiagnostic(diagnostic, file));
  if (diagnostics.length > MOST_SHOWN) lines.push(`${file}: and ${diagnostics.length - MOST_SHOWN} more`);
  return lines.join('\n');
}
