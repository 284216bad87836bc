import { readdir, rm } from 'node:fs/promises';
import { uptime } from 'node:os';
import { basename, join } from 'node:path';
import * as z from 'zod';
import type { Draft } from '../protocol/files.ts';
import { readOwnFile, writeOwnFile } from '../settings/own-file.ts';
import { DRAFT } from './schemas.ts';

const DRAFTS = { format: 'talea-draft', version: 1 };
const KEPT = z.object({ time: z.number(), process: z.int().positive(), draft: DRAFT });

export type KeptDraft = z.infer<typeof KEPT>;

/** Unsaved work on disk, a file for each window, shared by every Talea that the user runs. */
export class DraftFolder {
  constructor(private readonly folder: string) {}

  keep(id: string, draft: Draft): Promise<void> {
    const kept: KeptDraft = { time: Date.now(), process: process.pid, draft };
    return writeOwnFile(this.pathOf(id), DRAFTS, kept);
  }

  read(id: string): KeptDraft | undefined {
    return readOwnFile(this.pathOf(id), DRAFTS, KEPT);
  }

  discard(id: string): Promise<void> {
    return rm(this.pathOf(id), { force: true });
  }

  async ids(): Promise<string[]> {
    const names = await readdir(this.folder).catch(() => []);
    return names.filter((name) => name.endsWith('.json')).map((name) => basename(name, '.json'));
  }

  private pathOf(id: string): string {
    return join(this.folder, `${id}.json`);
  }
}

/** Whether the draft belongs to another Talea that still runs. */
export function isKeptElsewhere(kept: KeptDraft): boolean {
  // Since the machine last started, any program may have been given that number.
  if (kept.process === process.pid || kept.time < Date.now() - uptime() * 1000) return false;
  try {
    return process.kill(kept.process, 0);
  } catch {
    return false;
  }
}
