import { useViewport } from '@xyflow/react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { refusal as asOutcome } from '../../../compiler/diagnostics/diagnostic.ts';
import type { Rectangle } from '../../../compiler/layout/geometry.ts';
import { useDocument } from '../../document/store.ts';
import { useProblems } from '../../problems/store.ts';
import { rectangleOfNode } from '../scene/elements.ts';
import { currentScene } from '../scene/stage.ts';
import { useCanvas } from '../state.ts';
import { routeOf } from '../wires/dropping.ts';
import { fixMistake, mistakesOf, type Subject, selectedSubject } from './fixing.ts';
import { keepHovering, stopHovering } from './hovering.ts';
import { MistakeList } from './MistakeList.tsx';

const GAP = 12;

/** Words beside a box or wire: why a wire was refused, or else the mistakes of what is pointed at or selected. */
export function Callouts(): ReactNode {
  const { refusal, hovered, typing, dragging } = useCanvas();
  const { selection } = useDocument();
  const { problems } = useProblems();
  if (refusal) {
    return (
      <Callout beside={{ ...refusal.at, width: 0, height: 0 }}>
        <MistakeList mistakes={asOutcome(refusal.reason).diagnostics} onFix={fixMistake} />
      </Callout>
    );
  }
  if (typing || dragging) return null;
  const subject = [hovered, selectedSubject(selection)].find((one) => one && mistakesOf(problems, one).length > 0);
  const beside = subject && placeOf(subject);
  if (!subject || !beside) return null;
  return (
    <Callout beside={beside}>
      <MistakeList mistakes={mistakesOf(problems, subject)} onFix={fixMistake} />
    </Callout>
  );
}

function placeOf({ kind, id }: Subject): Rectangle | undefined {
  const { nodes, edges } = currentScene();
  const [node, edge] = [nodes.get(id), edges.get(id)];
  if (kind === 'box') return node && rectangleOfNode(node);
  const points = edge && routeOf(edge)?.points;
  return points && { ...points[points.length - 1], width: 0, height: 0 };
}

function Callout({ beside, children }: { beside: Rectangle; children: ReactNode }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { x, y, zoom } = useViewport();

  useLayoutEffect(() => {
    const [callout, canvas] = [ref.current, ref.current?.parentElement];
    if (!callout || !canvas) return;
    const [left, top] = [x + beside.x * zoom, y + beside.y * zoom];
    const [right, bottom] = [left + beside.width * zoom, top + beside.height * zoom];
    const [mostLeft, mostTop] = [
      canvas.clientWidth - callout.offsetWidth - GAP,
      canvas.clientHeight - callout.offsetHeight - GAP,
    ];
    const fitsOnRight = right + GAP <= mostLeft;
    const clearOfBox = bottom + GAP <= mostTop ? bottom + GAP : top - GAP - callout.offsetHeight;
    callout.style.left = `${Math.max(GAP, fitsOnRight ? right + GAP : Math.min(left, mostLeft))}px`;
    callout.style.top = `${Math.max(GAP, fitsOnRight ? Math.min(top - 2, mostTop) : clearOfBox)}px`;
    const inSight = right > 0 && bottom > 0 && left < canvas.clientWidth && top < canvas.clientHeight;
    callout.style.visibility = inSight ? 'visible' : 'hidden';
  });

  return (
    <div ref={ref} className="popup canvas-callout" onPointerEnter={keepHovering} onPointerLeave={stopHovering}>
      {children}
    </div>
  );
}
