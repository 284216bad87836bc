import { useViewportStore } from '@xyflow/react';
import { Minus, Plus, Scan, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton } from '../../actions/ActionButton.tsx';
import { runAction, tooltipOf } from '../../actions/registry.ts';
import { Button } from '../../widgets/Button.tsx';

export function ZoomBar(): ReactNode {
  const percent = useViewportStore(({ transform }) => Math.round(100 * transform[2]));
  return (
    <div className="canvas-bar canvas-zoom">
      <ActionButton action="canvas.zoomOut" icon={Minus} />
      <Button
        look="quiet"
        className="numeric"
        title={tooltipOf('canvas.actualSize')}
        onClick={() => runAction('canvas.actualSize')}
      >
        {percent}%
      </Button>
      <ActionButton action="canvas.zoomIn" icon={Plus} />
      <ActionButton action="canvas.fit" icon={Scan} />
      <ActionButton action="canvas.tidy" icon={WandSparkles} />
    </div>
  );
}
