/** Past one of these, a model is refused with a message that names the limit. */
export const LIMITS = {
  /** Characters in a model's file. */
  fileSize: 32_000_000,
  /** Words, numbers and signs in a text; also the nodes of a patch once its shared boxes are written out. */
  tokens: 1_000_000,
  /** Names, values and punctuation in a patch or a tree. */
  jsonItems: 12_000_000,
  /** Processes inside one another. */
  processDepth: 1_000,
  /** Operations inside one another in an expression or a formula. */
  expressionDepth: 250,
  boxes: 100_000,
  /** Files that one model uses, directly or not. */
  usedFiles: 100,
  /** Characters in all of those together. */
  usedSize: 4_000_000,
  /** Mistakes that are reported at once. */
  diagnostics: 200,
} as const;
