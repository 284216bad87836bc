import { z } from 'zod';
import { LAST_UNIT, MAX_OBJECTS, MAX_RELATIONS, RELATION_KINDS, type Score } from './score.ts';

const id = z.string().min(1);
const duration = z.int().min(1).max(LAST_UNIT);
const placed = {
  name: z.string(),
  start: z.int().min(0).max(LAST_UNIT),
  lane: z.int().min(0).max(MAX_OBJECTS),
  parent: id.optional(),
};
const lasting = { ...placed, duration, range: z.object({ min: duration, max: duration.optional() }).optional() };

const content = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('note'),
    pitch: z.int().min(0).max(127),
    velocity: z.int().min(1).max(127),
    channel: z.int().min(1).max(16),
  }),
  z.object({ kind: z.literal('process'), text: z.string() }),
]);

const object = z.discriminatedUnion('kind', [
  z.object({ id, kind: z.literal('texture'), ...lasting, content: content.optional() }),
  z.object({ id, kind: z.literal('interval'), ...lasting }),
  z.object({ id, kind: z.literal('point'), ...placed }),
  z.object({ id, kind: z.literal('event'), ...placed, trigger: z.string() }),
]);

/** The shape of a patch's `score` field. Parsing also puts the keys in the order in which they are saved. */
export const scoreSchema: z.ZodType<Score> = z.object({
  objects: z.array(object).max(MAX_OBJECTS),
  relations: z.array(z.object({ id, kind: z.enum(RELATION_KINDS), from: id, to: id })).max(MAX_RELATIONS),
});
