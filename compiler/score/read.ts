import { isRecord } from '../syntax/json.ts';
import { byKind, listOf, oneOf, optional, type Shape, such } from '../tree/shape.ts';
import { LAST_UNIT, MAX_OBJECTS, MAX_RELATIONS, RELATION_KINDS, type Score } from './score.ts';

/** Unlike a tree, a patch keeps the fields that this version does not know. */
function having(fields: Record<string, Shape>): Shape {
  const entries = Object.entries(fields);
  return (value) => {
    if (!isRecord(value)) return ' must be an object';
    const [key, shape] = entries.find(([name, fits]) => fits(value[name])) ?? [];
    return key && `.${key}${shape?.(value[key])}`;
  };
}

function whole(min: number, max: number): Shape {
  return (value) => {
    if (typeof value !== 'number' || !Number.isInteger(value)) return ' must be a whole number';
    if (value < min) return ` must be at least ${min}`;
    return value > max ? ` must be at most ${max}` : undefined;
  };
}

function atMost(most: number, item: Shape): Shape {
  const list = listOf(item);
  return (value) => (Array.isArray(value) && value.length > most ? ` may have at most ${most} entries` : list(value));
}

const TEXT = such('text', (value) => typeof value === 'string');
const DURATION = whole(1, LAST_UNIT);
const PLACED = {
  id: TEXT,
  name: TEXT,
  start: whole(0, LAST_UNIT),
  lane: whole(0, MAX_OBJECTS),
  parent: optional(TEXT),
  pinned: optional(such('true or false', (value) => typeof value === 'boolean')),
};
const LASTING = { ...PLACED, duration: DURATION, range: optional(having({ min: DURATION, max: optional(DURATION) })) };
const CONTENT = byKind(1, () => ({
  note: having({ pitch: whole(0, 127), velocity: whole(1, 127), channel: whole(1, 16) }),
  process: having({ text: TEXT }),
}));
const OBJECT = byKind(1, () => ({
  texture: having({ ...LASTING, content: optional(CONTENT) }),
  interval: having(LASTING),
  point: having(PLACED),
  event: having({ ...PLACED, trigger: TEXT }),
}));
const RELATION = having({ id: TEXT, kind: oneOf(RELATION_KINDS), from: TEXT, to: TEXT });
const SCORE = having({ objects: atMost(MAX_OBJECTS, OBJECT), relations: atMost(MAX_RELATIONS, RELATION) });

/** Checks the shape of a patch's `score` field. The score is the saved value itself, unknown fields and all. */
export function readScore(saved: unknown): { score: Score } | { problem: string } {
  const problem = SCORE(saved);
  return problem ? { problem: `The score cannot be read: score${problem}.` } : { score: saved as Score };
}
