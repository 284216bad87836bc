import { createElement, type ReactNode } from 'react';

/** A sentence of help or a message, in which model text stands between backticks. */
export function Prose({ text }: { text: string }): ReactNode {
  const pieces = text.split('`');
  if (pieces.length % 2 === 0) return text;
  const parts = pieces.map((part, index) => (index % 2 === 1 ? createElement('code', null, part) : part));
  return createElement('span', { className: 'prose' }, ...parts);
}
