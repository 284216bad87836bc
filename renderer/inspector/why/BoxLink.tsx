import type { ReactNode } from 'react';
import { describePlace, type Origin } from '../../../runtime/tree/origin.ts';
import { revealBoxes } from '../../document/selection.ts';
import { useDocument } from '../../document/store.ts';
import { boxOf } from '../../run/activity.ts';

/** A form's text. If its box is on the canvas, a click goes there. */
export function BoxLink({ at }: { at: Origin }): ReactNode {
  const box = boxOf(at);
  const present = useDocument(({ compilation }) => box !== undefined && compilation.boxes.has(box));
  return (
    <button
      type="button"
      className="why-box code clipped"
      title={present ? `Show the box: ${at.text}` : `${at.text} (${describePlace(at)})`}
      disabled={!present}
      onClick={() => box !== undefined && revealBoxes([box])}
    >
      {at.text}
    </button>
  );
}
