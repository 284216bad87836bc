import * as z from 'zod';
import { compileTree } from '../../compiler/compile.ts';
import { LARGEST_TAKE, TAKE_FORMAT, TAKE_VERSION, Take, type TakeEntry } from '../../runtime/performance/take.ts';
import type { PlainValue } from '../../runtime/tree/expression.ts';
import { decodeText } from '../files/decode.ts';
import { readBytes } from '../files/read.ts';
import { valueOrRefuse } from '../models/outcomes.ts';
import { Refusal } from '../refusal.ts';

/** Objects and lists in one line: more than the largest model has, and few enough to fit in memory. */
const MOST_PARTS = 3_000_000;
const A_DAY = 86_400_000;
const DURATION = z.number().min(0).max(A_DAY);
const SEVEN_BITS = z.int().min(0).max(127);
const ROUTING = { offset: z.number().min(0).optional(), port: z.string().max(1000).optional() };
const ON_A_CHANNEL = { ...ROUTING, channel: z.int().min(1).max(16) };

const PLAIN_VALUE: z.ZodType<PlainValue> = z.lazy(() =>
  z.union([z.number(), z.boolean(), z.array(PLAIN_VALUE), z.object({ set: z.array(z.number()) })]),
);

const MESSAGE = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('release'), pitch: SEVEN_BITS, ...ON_A_CHANNEL }),
  z.object({ kind: z.literal('control'), number: SEVEN_BITS, value: SEVEN_BITS, ...ON_A_CHANNEL }),
  z.object({ kind: z.literal('program'), number: SEVEN_BITS, ...ON_A_CHANNEL }),
  z.object({ kind: z.literal('bend'), value: z.int(), ...ON_A_CHANNEL }),
  z.object({ kind: z.literal('tempo'), bpm: z.number(), ...ROUTING }),
  z.object({
    kind: z.literal('send'),
    address: z.string(),
    values: z.array(z.union([z.number(), z.boolean(), z.string()])),
    ...ROUTING,
  }),
]);

const ENTRY = z.discriminatedUnion('kind', [
  z.object({
    kind: z.enum(['begin', 'edit']),
    model: z.unknown(),
    options: z.object({
      seed: z.number(),
      set: z.record(z.string(), PLAIN_VALUE).optional(),
      onConflict: z.enum(['stop', 'refuse', 'ntcc']).optional(),
      onFault: z.enum(['stop', 'warn']).optional(),
      maxSteps: z.int().min(1).optional(),
    }),
    reseed: z.number().optional(),
  }),
  z.object({
    kind: z.literal('unit'),
    unit: z.int().min(0),
    after: DURATION,
    length: DURATION.positive(),
    silent: z.boolean().optional(),
    inputs: z.record(z.string(), z.union([z.number(), z.boolean(), z.array(z.number())])).optional(),
    notes: z
      .array(z.object({ pitch: SEVEN_BITS, velocity: SEVEN_BITS, length: z.number().min(0), ...ON_A_CHANNEL }))
      .optional(),
    messages: z.array(MESSAGE).optional(),
  }),
]);

const HEADER = z.object({ format: z.literal(TAKE_FORMAT), version: z.int().min(1) });

export function readTake(path: string): Take {
  // The limit is in characters, and a file that was saved again as UTF-16 has two bytes for each.
  return parseTake(decodeText(readBytes(path, 2 * LARGEST_TAKE), path), path);
}

export function parseTake(text: string, file: string): Take {
  const take = new Take();
  let hasHeader = false;
  for (const [number, line] of writtenLines(text)) {
    const place = `${file}:${number}`;
    if (hasHeader) take.add(parseEntry(line, place));
    else checkHeader(line, file);
    hasHeader = true;
    if (take.entries[0]?.kind === 'edit' || take.entries[0]?.kind === 'unit') {
      throw new Refusal(`${place}: a recording must start with a "begin" entry; this one has lost it`);
    }
  }
  if (take.entries.length === 0) throw new Refusal(`${file}: this recording is empty`);
  return take;
}

function* writtenLines(text: string): Generator<[number: number, line: string]> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const line = text.slice(start, end).trim();
    if (line !== '') yield [number, line];
    start = end;
  }
}

function hasTooManyParts(line: string): boolean {
  let parts = 0;
  for (const sign of line.length > MOST_PARTS ? line : '') if (sign === '{' || sign === '[') parts++;
  return parts > MOST_PARTS;
}

function parseLine<Value>(line: string, schema: z.ZodType<Value>): z.ZodSafeParseResult<Value> | undefined {
  if (hasTooManyParts(line)) return undefined;
  try {
    return schema.safeParse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

function checkHeader(line: string, file: string): void {
  const header = parseLine(line, HEADER)?.data;
  if (!header) throw new Refusal(`${file}:1: this is not a recording; "talea play --record FILE" makes one`);
  if (header.version > TAKE_VERSION) {
    throw new Refusal(
      `${file}:1: a newer Talea made this recording (format ${header.version}); update Talea to open it`,
    );
  }
}

function parseEntry(line: string, place: string): TakeEntry {
  const parsed = parseLine(line, ENTRY);
  if (!parsed) throw new Refusal(`${place}: this line is cut short or damaged; remove it and the lines after it`);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new Refusal(`${place}: ${path.join('.') || 'the entry'} is damaged (${message})`);
  }
  if (parsed.data.kind === 'unit') return parsed.data;
  const { model: value, diagnostics } = compileTree(parsed.data.model);
  return { ...parsed.data, model: valueOrRefuse({ value, diagnostics }, place) };
}
