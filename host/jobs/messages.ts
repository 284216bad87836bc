import type { Failure } from '../protocol/core.ts';

/** A long computation on a thread of its own. All three types must survive `structuredClone`. */
export type Job<Input, Output, Report = never> = (
  input: Input,
  progress: (report: Report) => void,
) => Output | Promise<Output>;

export type JobMessage<Output, Report> =
  { type: 'progress'; report: Report } | { type: 'done'; output: Output } | { type: 'failed'; failure: Failure };
