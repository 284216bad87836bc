import type { ConnectionState, FinalConnectionState } from '@xyflow/react';
import { connect, type NewWire, planWire, type WireEnd } from '../../../compiler/edit/wires.ts';
import { BOX_METRICS } from '../../../compiler/layout/box-shape.ts';
import type { Point } from '../../../compiler/layout/geometry.ts';
import { applyEdit } from '../../document/edits.ts';
import { openTabOf, useDocument } from '../../document/store.ts';
import { refuse } from '../mistakes/refuse.ts';
import { boxesIn, type Flow } from '../scene/stage.ts';
import { useCanvas } from '../state.ts';
import { typeNewBox } from '../typing/session.ts';

/** A wire that is let go nearer than this to its port was a slip of the hand. */
const LEAST_PULL = 16;

type Drawing = Pick<FinalConnectionState, 'fromHandle' | 'toHandle' | 'to'>;

/** The wire whose end is being moved, if the drawn wire is not a new one. */
let moving: string | undefined;

export function startMovingEnd(wire: string): void {
  moving = wire;
}

/** A wire may be dropped on a port, or anywhere on a box, which then takes it at the port that fits. */
function endsOf({ fromHandle, toHandle, to }: Drawing): [from: WireEnd, to: WireEnd] | undefined {
  if (!fromHandle || !to) return undefined;
  const held = { box: fromHandle.nodeId, port: Number(fromHandle.id) };
  const aimed =
    toHandle && toHandle.type !== fromHandle.type
      ? { box: toHandle.nodeId, port: Number(toHandle.id) }
      : boxAt(to, held.box);
  if (!aimed) return undefined;
  return fromHandle.type === 'source' ? [held, aimed] : [aimed, held];
}

function boxAt(point: Point, except?: string): WireEnd | undefined {
  const node = boxesIn({ x: point.x - 8, y: point.y - 8, width: 16, height: 16 }).findLast(({ id }) => id !== except);
  return node && { box: node.id };
}

function plan([from, to]: [WireEnd, WireEnd]): { wire: NewWire; problem?: string } {
  const document = useDocument.getState();
  const tab = openTabOf(document);
  return planWire({ ...tab, wires: tab.wires.filter(({ id }) => id !== moving) }, document.compilation.boxes, from, to);
}

/** Says, while a wire is still being drawn, why it cannot end where it points. */
export function watchDrawing({ stores }: Flow): () => void {
  let lastAim = '';
  return stores.connectionStore.subscribe(({ connection }: { connection: ConnectionState }) => {
    if (!connection.inProgress) {
      lastAim = '';
      return;
    }
    const ends = endsOf(connection);
    const aim = JSON.stringify(ends ?? null);
    if (aim === lastAim) return;
    lastAim = aim;
    const reason = ends && plan(ends).problem;
    useCanvas.setState({ dragging: true, refusal: reason ? { reason, at: connection.to } : undefined });
  });
}

export function finishDrawing(drawing: FinalConnectionState): void {
  const replacing = moving;
  moving = undefined;
  useCanvas.setState({ dragging: false, refusal: undefined });
  const { fromHandle, from, to } = drawing;
  if (!fromHandle || !from || !to || Math.hypot(to.x - from.x, to.y - from.y) < LEAST_PULL) return;

  const ends = endsOf(drawing);
  if (ends) {
    const { patch, tab } = useDocument.getState();
    const { value, diagnostics } = connect(patch, tab, ...ends, replacing);
    if (value) applyEdit(replacing ? 'move wire' : 'add wire', () => value);
    else refuse(diagnostics[0].message, to);
  } else if (!replacing && !boxAt(to)) {
    const downwards = fromHandle.type === 'source';
    const at = { x: to.x - BOX_METRICS.firstPort, y: downwards ? to.y : to.y - 28 };
    typeNewBox(at, {
      kind: downwards ? 'outlet' : 'inlet',
      end: { box: fromHandle.nodeId, port: Number(fromHandle.id) },
    });
  }
}
