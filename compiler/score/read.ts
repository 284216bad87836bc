import * as z from 'zod/mini';
import { LAST_UNIT, MAX_OBJECTS, MAX_RELATIONS, RELATION_KINDS, type Score } from './score.ts';

function buildSchema(): z.ZodMiniType<Score> {
  const whole = (min: number, max: number): z.ZodMiniNumberFormat => z.int().check(z.gte(min), z.lte(max));
  const duration = whole(1, LAST_UNIT);
  const placed = {
    id: z.string(),
    name: z.string(),
    start: whole(0, LAST_UNIT),
    lane: whole(0, MAX_OBJECTS),
    parent: z.optional(z.string()),
    pinned: z.optional(z.boolean()),
  };
  const lasting = { ...placed, duration, range: z.optional(z.object({ min: duration, max: z.optional(duration) })) };
  const content = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('note'), pitch: whole(0, 127), velocity: whole(1, 127), channel: whole(1, 16) }),
    z.object({ kind: z.literal('process'), text: z.string() }),
  ]);
  const object = z.discriminatedUnion('kind', [
    z.object({ ...lasting, kind: z.literal('texture'), content: z.optional(content) }),
    z.object({ ...lasting, kind: z.literal('interval') }),
    z.object({ ...placed, kind: z.literal('point') }),
    z.object({ ...placed, kind: z.literal('event'), trigger: z.string() }),
  ]);
  const relation = z.object({ id: z.string(), kind: z.enum(RELATION_KINDS), from: z.string(), to: z.string() });
  return z.object({
    objects: z.array(object).check(z.maxLength(MAX_OBJECTS)),
    relations: z.array(relation).check(z.maxLength(MAX_RELATIONS)),
  });
}

function describeIssue(issue: z.core.$ZodIssue): string {
  if (issue.code === 'too_small') return `must be at least ${issue.minimum}`;
  if (issue.code === 'too_big') {
    return issue.origin === 'array' ? `may have at most ${issue.maximum} entries` : `must be at most ${issue.maximum}`;
  }
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.join(', ')}`;
  if (issue.code !== 'invalid_type') return 'is not a kind that this version knows';
  const words: Record<string, string> = { int: 'a whole number', string: 'text', array: 'a list', object: 'an object' };
  return `must be ${words[issue.expected] ?? `a ${issue.expected}`}`;
}

// Built on first use: most models have no score, and every command loads this file.
let schema: z.ZodMiniType<Score> | undefined;

/** Checks the shape of a patch's `score` field. The score is the saved value itself, unknown fields and all. */
export function readScore(saved: unknown): { score: Score } | { problem: string } {
  schema ??= buildSchema();
  const [issue] = schema.safeParse(saved).error?.issues ?? [];
  if (!issue) return { score: saved as Score };
  const place = issue.path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  return { problem: `The score cannot be read: score${place} ${describeIssue(issue)}.` };
}
