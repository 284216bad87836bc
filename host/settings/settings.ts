import { join } from 'node:path';
import type { ZodType } from 'zod';
import { Turns } from '../turns.ts';
import { dataFolder } from './data-folder.ts';
import { readOwnFile, writeOwnFile } from './own-file.ts';

const SETTINGS = { format: 'talea-settings', version: 1 };

/** What Talea remembers for a user. Each topic has a file of its own, so that one bad file loses one topic. */
export class Settings {
  private readonly turns = new Turns();

  constructor(private readonly folder: string = dataFolder()) {}

  /** Gives nothing if the topic was never written or does not fit the schema. */
  read<Value>(topic: string, schema: ZodType<Value>): Value | undefined {
    return readOwnFile(this.pathOf(topic), SETTINGS, schema);
  }

  write(topic: string, value: unknown): Promise<void> {
    return this.turns.take(() => writeOwnFile(this.pathOf(topic), SETTINGS, value));
  }

  /** Reads and writes in one turn, so that quick changes never lose each other. */
  update<Value>(topic: string, schema: ZodType<Value>, change: (value: Value | undefined) => Value): Promise<void> {
    return this.turns.take(() => writeOwnFile(this.pathOf(topic), SETTINGS, change(this.read(topic, schema))));
  }

  /** Waits for the writes under way. */
  idle(): Promise<void> {
    return this.turns.idle();
  }

  private pathOf(topic: string): string {
    return join(this.folder, `${topic}.json`);
  }
}
