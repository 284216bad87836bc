import { isSpan, type Logic, type Span, type Temporal } from '../logic/temporal.ts';

/** How many units past its own a formula looks, leaving aside the endless part of each span. */
export function lookahead(formula: Temporal): number {
  if (!('left' in formula)) return 0;
  const inner = Math.max(lookahead(formula.left), lookahead(formula.right));
  return isSpan(formula) ? inner + (Number.isFinite(formula.to) ? formula.to : formula.from) : inner;
}

function isEndless(formula: Temporal): boolean {
  if (!('left' in formula)) return false;
  return (isSpan(formula) && !Number.isFinite(formula.to)) || isEndless(formula.left) || isEndless(formula.right);
}

/** An `eventually` or an `always`. */
function isIdle({ kind, left }: Span): boolean {
  return left.kind === 'truth' && left.value === (kind === 'until');
}

/** Writes formulas without `next`, over atoms that are `delay` units old. */
export class FormulaWriter {
  /** Formulas without endless spans, which the model works out itself so that Spin's formulas stay small. */
  readonly parts: string[] = [];

  constructor(
    private readonly logic: Logic,
    private readonly delay: number,
  ) {}

  /** The formula from the first step that is `ready`. Spin's time grows steeply with each operator, so none is added. */
  claim(formula: Temporal): string {
    if (isEndless(formula) && (formula.kind === 'and' || formula.kind === 'or')) {
      return `(${this.claim(formula.left)} ${formula.kind === 'and' ? '&&' : '||'} ${this.claim(formula.right)})`;
    }
    if (!isSpan(formula) || this.logic.later(formula) !== formula)
      return `(!ready U (ready && ${this.named(formula, 0)}))`;
    const [left, right] = [formula.left, formula.right].map((part) => this.named(part, 0));
    const { right: inner } = formula;
    const ignoresStart = isSpan(inner) && inner.kind !== formula.kind && isIdle(inner) && !Number.isFinite(inner.to);
    if (isIdle(formula) && ignoresStart) return this.named(formula, 0);
    if (formula.kind === 'until') return `(${isIdle(formula) ? '<>' : `(!ready || ${left}) U`} (ready && ${right}))`;
    return `(${isIdle(formula) ? '[]' : `(ready && ${left}) V`} (!ready || ${right}))`;
  }

  private named(formula: Temporal, ahead: number): string {
    const text = this.text(formula, ahead);
    if (isEndless(formula) || formula.kind === 'truth') return text;
    if (!this.parts.includes(text)) this.parts.push(text);
    return `part${this.parts.indexOf(text)}`;
  }

  private text(formula: Temporal, ahead: number): string {
    if (formula.kind === 'truth') return `${formula.value}`;
    if (formula.kind === 'atom') return `(${formula.entailed ? '' : '!'}atom${formula.atom}[${this.delay - ahead}])`;
    const write = (part: Temporal, later = 0): string =>
      isEndless(formula) ? this.named(part, ahead + later) : this.text(part, ahead + later);
    if (isSpan(formula)) return this.spanText(formula, write);
    return `(${write(formula.left)} ${formula.kind === 'and' ? '&&' : '||'} ${write(formula.right)})`;
  }

  private spanText(span: Temporal & Span, write: (part: Temporal, later?: number) => string): string {
    const rest = this.logic.later(span);
    const [goOn, decide, endless, alone] = span.kind === 'until' ? ['&&', '||', 'U', '<>'] : ['||', '&&', 'V', '[]'];
    if (rest === span) return `(${isIdle(span) ? alone : `${write(span.left)} ${endless}`} ${write(span.right)})`;
    const goingOn = isIdle(span) ? write(rest, 1) : `(${write(span.left)} ${goOn} ${write(rest, 1)})`;
    return span.from > 0 ? goingOn : `(${write(span.right)} ${decide} ${goingOn})`;
  }
}
