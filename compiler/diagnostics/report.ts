import type { Origin } from '../../runtime/tree/origin.ts';
import { LIMITS } from '../limits.ts';
import type { Diagnostic, Fix } from './diagnostic.ts';
import type { SourceSpan } from './source.ts';
import { Spans } from './spans.ts';

/** Gathers a compilation's diagnostics, and knows where each node of its tree was written. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  /** By expression, or by the origin of a form. The tree itself stays plain data. */
  readonly spans = new Spans();
  /** Where a node says the name that it declares, calls or reads. */
  readonly nameSpans = new Map<object, SourceSpan>();
  /** Names whose declaration could not be read. Using one is not a second mistake. */
  readonly brokenNames = new Set<string>();
  /** A used file or the score could not be read, and any name may be declared there. */
  namesMayBeMissing = false;
  /** While set, mistakes are only warnings: they lie in boxes that never run. */
  lenient = false;
  private readonly counts = { error: 0, warning: 0 };
  private readonly said = new Set<string>();

  get failed(): boolean {
    return this.counts.error > 0;
  }

  /** More mistakes would be dropped, so none is worth any effort. */
  get full(): boolean {
    return this.counts[this.lenient ? 'warning' : 'error'] >= LIMITS.diagnostics;
  }

  /** Whether it is worth saying that nothing declares a name. */
  misses(name: string): boolean {
    return !this.full && !this.namesMayBeMissing && !this.brokenNames.has(name);
  }

  /** Marks the words of `span`, or the whole form `at` if they are not known. */
  error(message: string, at: Origin, span?: SourceSpan, fixes?: Fix[]): void {
    this.add({ severity: 'error', message, ...this.locate(at, span), ...(fixes?.length ? { fixes } : {}) });
  }

  warn(message: string, at: Origin, span?: SourceSpan): void {
    this.add({ severity: 'warning', message, ...this.locate(at, span) });
  }

  add(diagnostic: Diagnostic): void {
    const severity = this.lenient ? 'warning' : diagnostic.severity;
    if (this.counts[severity] >= LIMITS.diagnostics) return;
    // A shared box is checked once for each way into it.
    const { at, span, message, wires } = diagnostic;
    const key = [at.file, at.box, at.line, span?.start, wires?.[0], message].join('\n');
    if (this.said.has(key)) return;
    this.said.add(key);
    this.counts[severity]++;
    this.diagnostics.push({ ...diagnostic, severity });
  }

  private locate(at: Origin, span = this.spans.get(at)): Pick<Diagnostic, 'at' | 'span'> {
    if (!span) return { at };
    const { source, start, end } = span;
    return { at: source.originAt(start, source.box === undefined ? at.text : source.text), span: { start, end } };
  }
}
