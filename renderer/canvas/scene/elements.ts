import type { Edge, Node } from '@xyflow/react';
import type { BoxFacts } from '../../../compiler/catalogue/entry.ts';
import type { Diagnostic } from '../../../compiler/diagnostics/diagnostic.ts';
import type { BoxShape } from '../../../compiler/layout/box-shape.ts';
import type { Rectangle } from '../../../compiler/layout/geometry.ts';
import type { Box } from '../../../compiler/patch/patch.ts';

export type Severity = Diagnostic['severity'];

/**
 * Where a wire crosses over: above its inlet, under its outlet, or along a rail that it shares with its siblings.
 * A number is a detour, along a lane that far to the right of its outlet.
 */
export type Swing = 'late' | 'early' | 'rail' | number;

export type BoxData = {
  box: Box;
  facts: BoxFacts;
  shape: BoxShape;
  mistakes: readonly Diagnostic[];
};

export type WireData = {
  kind: 'process' | 'value';
  severity?: Severity;
  /** Its turn among the wires from its outlet, from 1; present only where it should be drawn. */
  turn?: number;
  /** How far the box that it leaves reaches to the right of the outlet. */
  overhang: number;
  swing: Swing;
  /** Other wires lead to the same box. */
  shared: boolean;
};

export type BoxNode = Node<BoxData, 'box'>;
export type WireEdge = Edge<WireData, 'wire'> & { data: WireData };

/** The side of the square by which a port is gripped. It matches `boxes.css`. */
export const PORT_SIZE = 12;

export function worstOf(mistakes: readonly Diagnostic[]): Severity | undefined {
  return mistakes.some(({ severity }) => severity === 'error') ? 'error' : mistakes[0]?.severity;
}

export function rectangleOfNode({ position, data: { shape } }: BoxNode): Rectangle {
  return { ...position, width: shape.width, height: shape.height };
}
