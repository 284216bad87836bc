import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import type { Machine } from '../../runtime/machine/contract.ts';
import { midiDeclarations } from '../../runtime/tree/midi-inputs.ts';
import type { Model } from '../../runtime/tree/model.ts';
import type { StoreReadings, UnitResult } from '../../runtime/tree/unit.ts';
import { printError, printText } from '../cli/terminal.ts';
import type { LoadedModel } from '../models/loaded-model.ts';
import { Refusal } from '../refusal.ts';
import type { RunFlags } from './run-flags.ts';
import { UnitProblems } from './unit-problems.ts';
import { UnitTable } from './unit-table.ts';

const BATCH_UNITS = 256;
const BATCH_CHARACTERS = 2 ** 16;
const INDEXES = /^\[((?:(?:0|-?[1-9]\d*),)*(?:0|-?[1-9]\d*))\]$/;

/** Prints each unit on standard output, in batches, and its conflicts and warnings on standard error. */
export class UnitPrinter {
  /** Nobody reads standard output any more. */
  closed = false;
  private readonly problems: UnitProblems;
  private readonly table: UnitTable | undefined;
  private lines = '';
  private waiting = 0;

  constructor(
    { file, model }: LoadedModel,
    private readonly flags: Pick<RunFlags, 'quiet' | 'json' | 'show'>,
    private readonly write: (text: string) => boolean = printText,
  ) {
    checkShown(flags.show ?? [], model);
    this.problems = new UnitProblems(file);
    this.table = flags.json ? undefined : new UnitTable(model, flags.show);
  }

  print(result: UnitResult, machine: Pick<Machine, 'store'>): void {
    if (!this.flags.quiet && !this.closed) this.add(result, machine.store(this.flags.show));
    if (result.conflicts.length > 0 || result.warnings.length > 0) this.report(this.problems.describe(result));
  }

  flush(): void {
    if (this.waiting === 0) return;
    const text = this.table?.take() ?? this.lines;
    this.lines = '';
    this.waiting = 0;
    this.closed = !this.write(text);
  }

  /** Call it when the run has ended. */
  end(): void {
    this.flush();
    this.report(this.problems.summary());
  }

  private add(result: UnitResult, store: StoreReadings): void {
    if (this.table) this.table.add(result, store);
    else this.lines += `${jsonLine(result, store)}\n`;
    if (++this.waiting >= BATCH_UNITS || this.lines.length >= BATCH_CHARACTERS) this.flush();
  }

  private report(messages: string[]): void {
    if (messages.length === 0) return;
    this.flush();
    printError(messages.join('\n'));
  }
}

function jsonLine({ unit, notes, messages, conflicts }: UnitResult, store: StoreReadings): string {
  const conflict = conflicts.length > 0;
  return JSON.stringify({ unit, store, notes, conflict, messages: messages.length > 0 ? messages : undefined });
}

function checkShown(show: readonly string[], { variables, ports }: Model): void {
  const declared = [...variables, ...midiDeclarations(ports)];
  for (const shown of show) {
    const name = shown.split('[')[0];
    const variable = declared.find((each) => each.name === name);
    const refusal = (cause: string): Refusal => new Refusal(`--show ${excerpt(shown)}: ${cause}`);
    if (!variable) {
      const names = excerpt(variables.map((each) => each.name).join(', '), 200) || 'none';
      throw refusal(`the model has no such variable; it declares ${names}`);
    }
    const indexes = INDEXES.exec(shown.slice(name.length))?.[1].split(',');
    const { dimensions = 0 } = variable;
    if (shown === name || indexes?.length === dimensions) continue;
    if (dimensions === 0) throw refusal(`${name} is not a family; leave out the index`);
    throw refusal(`write a whole number for each index, as in ${name}[${Array(dimensions).fill(1)}]`);
  }
}
