import { createElement, type ReactNode } from 'react';

/** A sentence of the catalogue, in which model text stands between backticks. */
export function Prose({ text }: { text: string }): ReactNode {
  const parts = text.split('`').map((part, index) => (index % 2 === 1 ? createElement('code', null, part) : part));
  return createElement('span', { className: 'prose' }, ...parts);
}
