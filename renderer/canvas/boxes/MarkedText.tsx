import { Fragment, type ReactNode } from 'react';
import type { Line } from '../../../compiler/layout/wrap.ts';
import { type Mark, runsOf } from './marks.ts';

export function MarkedText({ lines, marks }: { lines: readonly Line[]; marks: readonly Mark[] }): ReactNode {
  return lines.map(({ text, start }, index) => (
    <Fragment key={start}>
      {index > 0 && '\n'}
      {runsOf(text, start, marks).map(({ start, text, looks }) =>
        looks.length === 0 ? (
          text
        ) : (
          <span key={start} className={looks.map((look) => `canvas-${look}`).join(' ')}>
            {text}
          </span>
        ),
      )}
    </Fragment>
  ));
}
