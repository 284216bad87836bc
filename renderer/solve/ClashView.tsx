import type { ReactNode } from 'react';
import type { Conflict } from '../../runtime/tree/unit.ts';
import { revealBoxes } from '../document/selection.ts';
import { boxOf } from '../run/activity.ts';

export function ClashView({ clash: { message, tells } }: { clash: Conflict }): ReactNode {
  return (
    <div className="panel-body solve-clash">
      <p className="padded">
        <strong>{tells.length === 1 ? 'This rule cannot hold' : 'These rules clash'}:</strong>{' '}
        <span className="soft">{message}.</span>
      </p>
      {tells.map((at) => {
        const box = boxOf(at);
        return (
          <button
            key={`${at.file} ${at.box} ${at.line} ${at.text}`}
            type="button"
            className="row"
            title="Show this box"
            disabled={box === undefined}
            onClick={() => revealBoxes([box as string])}
          >
            <span className="dot" data-tone="error" />
            <span className="clipped code">{at.text}</span>
            <span className="faint">{at.file}</span>
          </button>
        );
      })}
    </div>
  );
}
