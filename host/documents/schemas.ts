import * as z from 'zod';

export const PATH = z
  .string()
  .min(1)
  .max(32_767)
  .refine((path) => !path.includes('\0'), 'a path cannot hold a zero byte');

export const DRAFT = z.object({
  name: z.string(),
  path: PATH.nullable(),
  stamp: z.string().nullable(),
  savesInPlace: z.boolean(),
  text: z.string(),
  unsaved: z.boolean(),
});
