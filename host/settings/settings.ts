import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { ZodType } from 'zod';
import { fileTrouble } from '../files/file-trouble.ts';
import { readText } from '../files/read.ts';
import { writeAtomically } from '../files/write.ts';
import { dataFolder } from './data-folder.ts';

const FORMAT = 'talea-settings';
const VERSION = 1;

/** What Talea remembers for a user. Each topic has a file of its own, so that one bad file loses one topic. */
export class Settings {
  private writing: Promise<unknown> = Promise.resolve();

  constructor(private readonly folder: string = dataFolder()) {}

  /** Gives nothing if the topic was never written or does not fit the schema. */
  read<Value>(topic: string, schema: ZodType<Value>): Value | undefined {
    try {
      const saved = JSON.parse(readText(this.pathOf(topic)));
      return saved.format === FORMAT && saved.version === VERSION ? schema.safeParse(saved.value).data : undefined;
    } catch {
      return undefined;
    }
  }

  write(topic: string, value: unknown): Promise<void> {
    return this.inTurn(() => this.store(topic, value));
  }

  /** Reads and writes in one turn, so that quick changes never lose each other. */
  update<Value>(topic: string, schema: ZodType<Value>, change: (value: Value | undefined) => Value): Promise<void> {
    return this.inTurn(() => this.store(topic, change(this.read(topic, schema))));
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.writing.then(work);
    this.writing = done.catch(() => {});
    return done;
  }

  private async store(topic: string, value: unknown): Promise<void> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
      throw fileTrouble(error, this.folder, 'write');
    });
    await writeAtomically(
      this.pathOf(topic),
      `${JSON.stringify({ format: FORMAT, version: VERSION, value }, null, 2)}\n`,
    );
  }

  private pathOf(topic: string): string {
    return join(this.folder, `${topic}.json`);
  }
}
