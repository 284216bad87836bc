import { Option } from 'commander';
import { Solver } from '../../runtime/solve/solver.ts';
import { EXIT, type ExitStatus, type ModelCommand } from '../cli/command.ts';
import { positiveNumber, wholeNumber } from '../cli/flag-values.ts';
import { printError } from '../cli/terminal.ts';
import { conflictText } from '../run/unit-problems.ts';
import { findSolutions } from '../solve/find-solutions.ts';
import { SolutionPrinter } from '../solve/solution-printer.ts';

interface SolveFlags {
  all?: boolean;
  count?: boolean;
  domains?: boolean;
  timeLimit?: number;
  seed?: number;
  json?: boolean;
}

export default {
  summary: "Find values for the variables that unit 0's choose forms name",

  define(command) {
    const domains = new Option('--domains', 'do not search; show the values that propagation leaves');
    command
      .option('--all', 'find every solution (default: the first, or the best when optimising)')
      .option('--count', 'count the solutions without printing them')
      .addOption(domains.conflicts(['all', 'count']))
      .option('--time-limit <seconds>', 'stop after this long, keeping the best solution so far', positiveNumber)
      .option('--seed <n>', "the seed of random orders and choices (default: the model's)", wholeNumber(0))
      .option('--json', 'print a line of JSON for each solution, and a closing one');
  },

  async runModel({ file, model, set }, flags) {
    const solver = new Solver(model, { set, seed: flags.seed });
    const printer = new SolutionPrinter(flags.json === true);
    const refute = (): ExitStatus => {
      printError(conflictText(solver.clash(), file));
      return EXIT.no;
    };
    if (flags.domains) {
      printer.printDomains(solver.domains);
      return solver.impossible ? refute() : EXIT.done;
    }
    const { count, ending } = findSolutions(solver, {
      most: flags.all || flags.count || solver.optimises ? Infinity : 1,
      seconds: flags.timeLimit,
      onSolution: flags.count ? undefined : () => printer.printSolution(solver.solution(), solver.objective),
      onPause: () => printer.flush(),
    });
    printer.printEnd({ count, ending }, solver.objective);
    if (ending === 'time' || ending === 'failures') return EXIT.limit;
    return count > 0 || ending === 'enough' ? EXIT.done : refute();
  },
} satisfies ModelCommand<SolveFlags>;
