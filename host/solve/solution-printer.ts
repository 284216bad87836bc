import type { Domain, Solution } from '../../runtime/solve/answers.ts';
import { grouped } from '../../runtime/tree/numerals.ts';
import { printText } from '../cli/terminal.ts';
import type { Searched } from './find-solutions.ts';
import { solutionText } from './solution-text.ts';

/** Writes what `talea solve` finds, for people or as JSON Lines. */
export class SolutionPrinter {
  private pending = '';

  constructor(private readonly json: boolean) {}

  printSolution(solution: Solution, objective: number | undefined): void {
    const aim = objective === undefined ? '' : `  (objective ${objective})`;
    this.pending += `${this.json ? JSON.stringify({ solution, objective }) : solutionText(solution) + aim}\n`;
  }

  printDomains(domains: Record<string, Domain>): void {
    const lines = Object.entries(domains).map(([name, domain]) => `${name}: ${domainText(domain)}\n`);
    printText(this.json ? `${JSON.stringify({ domains })}\n` : lines.join(''));
  }

  printEnd(searched: Searched, objective: number | undefined): void {
    const { count, ending } = searched;
    const closing = { count, complete: ending === 'complete', objective };
    this.pending += `${this.json ? JSON.stringify(closing) : endText(searched, objective)}\n`;
    this.flush();
  }

  /** False once the reader has gone. */
  flush(): boolean {
    const text = this.pending;
    this.pending = '';
    return text === '' || printText(text);
  }
}

function domainText(domain: Domain): string {
  if ('has' in domain) return `has {${domain.has.join(', ')}}, may have {${domain.open.join(', ')}}`;
  return domain.ranges.map(([min, max]) => (min === max ? min : `${min}..${max}`)).join(', ');
}

function endText({ count, ending }: Searched, objective: number | undefined): string {
  const found = count === 1 ? '1 solution' : `${grouped(count)} solutions`;
  if (ending === 'enough') return `${found}; --all looks for more.`;
  if (ending === 'complete') {
    if (objective !== undefined) return `The best objective is ${objective}.`;
    return count === 0 ? 'There is no solution.' : `${found} in all.`;
  }
  const limit = ending === 'time' ? 'The time limit was reached' : 'The limit on failures was reached';
  return objective === undefined ? `${limit} after ${found}.` : `${limit}; the best objective so far is ${objective}.`;
}
