import { isRecord } from '../syntax/json.ts';

/** Says what is wrong with a piece of JSON, after the path to it, or nothing. */
export type Shape = (value: unknown) => string | undefined;

export function such(what: string, test: (value: unknown) => boolean): Shape {
  return (value) => (test(value) ? undefined : ` must be ${what}`);
}

export function oneOf(words: readonly string[]): Shape {
  return such(`one of ${words.join(', ')}`, (value) => typeof value === 'string' && words.includes(value));
}

export function optional(shape: Shape): Shape {
  return (value) => (value === undefined ? undefined : shape(value));
}

export function listOf(shape: Shape, least = 0): Shape {
  return (value) => {
    if (!Array.isArray(value)) return ' must be a list';
    if (value.length < least) return ` must have at least ${least} item${least > 1 ? 's' : ''}`;
    for (let index = 0; index < value.length; index++) {
      const problem = shape(value[index]);
      if (problem) return `[${index}]${problem}`;
    }
    return undefined;
  };
}

/** An object with these fields and no others. `rule` judges it once they are sound. */
export function record(
  fields: Record<string, Shape>,
  rule?: (value: Record<string, unknown>) => string | undefined,
): Shape {
  const keys = Object.keys(fields);
  return (value) => {
    if (!isRecord(value)) return ' must be an object';
    for (const key of keys) {
      const problem = fields[key](value[key]);
      if (problem) return `.${key}${problem}`;
    }
    const stray = Object.keys(value).find((key) => !Object.hasOwn(fields, key));
    return stray === undefined ? rule?.(value) : ` has the unknown field ${JSON.stringify(stray.slice(0, 40))}`;
  };
}

/** Objects told apart by their `kind`, nested at most so deep. The table is a function, as it names the result. */
export function byKind(deepest: number, table: () => Record<string, Shape>): Shape {
  let shapes: Record<string, Shape> | undefined;
  let depth = 0;
  return (value) => {
    shapes ??= table();
    if (!isRecord(value)) return ' must be an object';
    const { kind } = value;
    if (typeof kind !== 'string' || !Object.hasOwn(shapes, kind)) return `.kind${oneOf(Object.keys(shapes))(kind)}`;
    if (depth >= deepest) return ` is nested more than ${deepest} deep, which is the limit`;
    depth++;
    try {
      return shapes[kind](value);
    } finally {
      depth--;
    }
  };
}
