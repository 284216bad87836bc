import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import type { Inputs } from '../../runtime/tree/unit.ts';
import { tidyText } from '../files/decode.ts';
import { readLines } from '../files/read-lines.ts';
import { Refusal } from '../refusal.ts';

const EXAMPLE = 'write one object a line, such as {"key": 60, "chord": [60, 64]} or {}';

/** The inputs of `--input`, a unit at a time. Blank lines are passed over, and `null` gives nothing. */
export class InputLines {
  private readonly batches: Iterator<string[]>;
  private batch: string[];
  private index = 0;
  private line = 0;

  constructor(private readonly file: string) {
    this.batches = readLines(file);
    this.batch = this.batches.next().value;
  }

  /** Nothing once the file has ended. */
  next(): Inputs | undefined {
    for (;;) {
      while (this.index < this.batch.length) {
        const text = this.batch[this.index++];
        this.line++;
        if (text.trim() !== '') return this.parse(text);
      }
      const { done, value } = this.batches.next();
      if (done) return undefined;
      this.batch = value;
      this.index = 0;
    }
  }

  /** A fault in the line that was read last. */
  refusal(message: string, column = 1): Refusal {
    return new Refusal(`${this.file}:${this.line}:${column}: ${message}`);
  }

  private parse(text: string): Inputs {
    const inputs = this.parseJson(text);
    if (typeof inputs !== 'object' || inputs === null || Array.isArray(inputs)) {
      throw this.refusal(`${excerpt(text)} is not an object; ${EXAMPLE}`);
    }
    const given = text.includes('\\u') || text.includes('null') ? tidyEntries(inputs) : inputs;
    for (const name in given) {
      const value = (given as Record<string, unknown>)[name];
      if (typeof value === 'number' || typeof value === 'boolean') continue;
      if (Array.isArray(value) && value.every((member) => typeof member === 'number')) continue;
      throw this.refusal(`the value of ${excerpt(name)} must be a number, true, false or a list of numbers`);
    }
    return given as Inputs;
  }

  private parseJson(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      try {
        return JSON.parse(plainSigns(text));
      } catch (error) {
        const position = Number(/position (\d+)/.exec(String(error))?.[1] ?? 0);
        throw this.refusal(`${excerpt(text)} is not JSON; ${EXAMPLE}`, position + 1);
      }
    }
  }
}

/** An escaped name has not had its accents composed with the rest of the file. */
function tidyEntries(inputs: object): object {
  const given = Object.entries(inputs).filter(([, value]) => value !== null);
  return Object.fromEntries(given.map(([name, value]) => [tidyText(name), value]));
}

/** Undoes what a word processor does to JSON, sign for sign. */
function plainSigns(text: string): string {
  return text
    .replace(/[“”„«»]/g, '"')
    .replace(/[−–]/g, '-')
    .replace(/[\s\u200b]/g, ' ');
}
