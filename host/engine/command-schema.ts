import * as z from 'zod';
import type { Expression } from '../../runtime/tree/expression.ts';
import { type Model, TREE_FORMAT, TREE_VERSION } from '../../runtime/tree/model.ts';
import type { EngineCommand } from '../protocol/engine.ts';

const MODEL_HEAD = z.looseObject({
  format: z.literal(TREE_FORMAT),
  version: z.literal(TREE_VERSION),
  tempo: z.number().positive(),
  division: z.number().positive(),
  seed: z.number(),
});

/** The page compiled it, so only its head is checked here. A tree that the machine cannot load is reported then. */
export const MODEL = z.custom<Model>((value) => MODEL_HEAD.safeParse(value).success, 'not a compiled model');

const EXPRESSION = z.custom<Expression>((value) => typeof value === 'object' && value !== null && 'kind' in value);
const INPUT_VALUE = z.union([z.number(), z.boolean(), z.array(z.number())]);
const SEVEN_BITS = z.int().min(0).max(127);
const KEY = { channel: z.int().min(1).max(16), pitch: SEVEN_BITS };

export const COMMAND: z.ZodType<EngineCommand> = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['play', 'pause', 'stop', 'step', 'panic', 'forget']) }),
  z.object({ kind: z.literal('load'), model: MODEL }),
  z.object({
    kind: z.literal('settings'),
    settings: z.object({
      swapAt: z.enum(['unit', 'bar']),
      beatsInBar: z.int().min(1),
      onConflict: z.enum(['stop', 'refuse', 'ntcc']),
    }),
  }),
  z.object({
    kind: z.literal('breakpoints'),
    breakpoints: z.object({
      boxes: z.array(z.string()),
      conditions: z.array(z.object({ text: z.string(), constraint: EXPRESSION.optional() })),
      onConflict: z.boolean(),
    }),
  }),
  z.object({ kind: z.literal('rewind'), unit: z.int().min(0), seed: z.int().optional() }),
  z.object({ kind: z.literal('give'), name: z.string(), value: INPUT_VALUE }),
  z.object({ kind: z.literal('hold'), name: z.string(), value: INPUT_VALUE.nullable() }),
  z.object({
    kind: z.literal('midi'),
    port: z.string().optional(),
    message: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('on'), ...KEY, velocity: SEVEN_BITS }),
      z.object({ kind: z.literal('off'), ...KEY }),
    ]),
  }),
  z.object({ kind: z.literal('extend'), name: z.string(), setting: z.unknown() }),
]);
