import { describePlace, type Origin } from '../../runtime/tree/origin.ts';

/** Offsets into a text, in UTF-16 units; `end` is not included. */
export interface Span {
  start: number;
  end: number;
}

/** A repair that one click can apply. */
export type Fix =
  /** Adds a declaration, such as `var pitch: 0..127` or `def Answer(a)`. */
  | { kind: 'declare'; title: string; text: string }
  /** Replaces the diagnostic's span. */
  | { kind: 'replace'; title: string; text: string };

export interface Diagnostic {
  /** Only an error keeps a model from running. A mistake in a box that nothing starts is a warning. */
  severity: 'error' | 'warning';
  /** What is wrong and what to do, without the place. */
  message: string;
  /** `at.box` in a patch, `at.line` and `at.column` in a text. `at.file` is set for a file that the model uses. */
  at: Origin;
  /** The words at fault: within the box's text in a patch, within the whole text otherwise. */
  span?: Span;
  /** The ids of the wires at fault. */
  wires?: string[];
  fixes?: Fix[];
}

/** `value` is there unless one of the diagnostics is an error. */
export interface Outcome<Value> {
  value?: Value;
  diagnostics: Diagnostic[];
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** Whether the model was refused only for its size or depth. */
export function isLimit({ message }: Diagnostic): boolean {
  return message.includes('which is the limit');
}

/** An outcome with one error that has no place but the file. */
export function refusal(message: string, at: Origin = { text: '' }): Outcome<never> {
  return { diagnostics: [{ severity: 'error', message, at }] };
}

/** Puts a user's text on one short line, without the control characters that a terminal would obey. */
export function excerpt(text: string, length = 60): string {
  const line = text
    .slice(0, 4 * length)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return line.length > length ? `${line.slice(0, length - 1)}…` : line;
}

/** `piece.ntcc:2:13: message`, or `piece.talea: box b4 "tell pich = 60": message`. */
export function formatDiagnostic({ severity, message, at }: Diagnostic, modelFile = ''): string {
  const place =
    at.box === undefined
      ? describePlace(at, modelFile)
      : `${describePlace({ ...at, box: excerpt(at.box) }, modelFile)} "${excerpt(at.text)}"`;
  return [place, severity === 'warning' ? 'warning' : '', message].filter(Boolean).join(': ');
}
