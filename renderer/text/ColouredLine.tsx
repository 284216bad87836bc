import type { ReactNode } from 'react';
import { colourLine } from './colouring.ts';

export function ColouredLine({ text }: { text: string }): ReactNode {
  return colourLine(text).map(({ start, colour }, index, runs) => (
    <span key={start} style={{ color: `var(${colour})` }}>
      {text.slice(start, runs[index + 1]?.start)}
    </span>
  ));
}
