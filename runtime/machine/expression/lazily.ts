import type { Frame } from '../frame.ts';

/** For a closure that most forms never call, and that is not worth its memory until one does. */
export function lazily<Result>(compile: () => (frame: Frame) => Result): (frame: Frame) => Result {
  let compiled: ((frame: Frame) => Result) | undefined;
  return (frame) => {
    compiled ??= compile();
    return compiled(frame);
  };
}
