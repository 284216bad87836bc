import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { basename, join } from 'node:path';
import * as z from 'zod';
import { printError } from '../cli/terminal.ts';
import { fileTrouble } from '../files/file-trouble.ts';
import { Turns } from '../turns.ts';
import { dataFolder } from './data-folder.ts';
import { readOwnFile, writeOwnFile } from './own-file.ts';

const SETTINGS = { format: 'talea-settings', version: 1 };

/** What Talea remembers for a user. Each topic has a file of its own, so that one bad file loses one topic. */
export class Settings {
  private readonly turns = new Turns();

  constructor(private readonly folder: string = dataFolder()) {}

  /** Gives nothing if the topic was never written or does not fit the schema. */
  read<Value>(topic: string, schema: z.ZodType<Value>): Value | undefined {
    return readOwnFile(this.pathOf(topic), SETTINGS, schema);
  }

  write(topic: string, value: unknown): Promise<void> {
    return this.turns.take(() => this.replace(topic, value));
  }

  /** Reads and writes in one turn, so that quick changes never lose each other. */
  update<Value>(topic: string, schema: z.ZodType<Value>, change: (value: Value | undefined) => Value): Promise<void> {
    return this.turns.take(() => this.replace(topic, change(this.read(topic, schema))));
  }

  /** Waits for the writes under way. */
  idle(): Promise<void> {
    return this.turns.idle();
  }

  /** A file that was mistyped, or that a newer Talea wrote, is put aside and not lost. */
  private async replace(topic: string, value: unknown): Promise<void> {
    const path = this.pathOf(topic);
    if (existsSync(path) && this.read(topic, z.unknown()) === undefined) {
      const aside = `${path}.unread`;
      await rename(path, aside).catch((error: unknown) => {
        throw fileTrouble(error, aside, 'write');
      });
      printError(`${path}: these settings are damaged or from a newer Talea, so they are kept as ${basename(aside)}`);
    }
    await writeOwnFile(path, SETTINGS, value);
  }

  private pathOf(topic: string): string {
    return join(this.folder, `${topic}.json`);
  }
}
