import { useViewportStore } from '@xyflow/react';
import { type PointerEvent, type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { rectangleOf } from '../../../compiler/edit/tabs.ts';
import { boundsOf, type Rectangle } from '../../../compiler/layout/geometry.ts';
import { openTabOf, useDocument } from '../../document/store.ts';
import { themeToken, useTheme } from '../../theme/theme.ts';
import { hueOf } from '../boxes/look.ts';
import { centreOn, visibleArea } from './viewport.ts';

const SIZE = { width: 150, height: 68 };
const PADDING = 6;
/** For a little overflow the map would hide more than it shows. */
const LEAST_BEYOND = 1.2;

type Spot = Rectangle & { hue: `--${string}` };

/** Shown while part of the tab is out of sight. React Flow's own would draw every box again on each frame of a drag. */
export function Minimap(): ReactNode {
  const tab = useDocument(openTabOf);
  const { boxes: facts, diagnostics } = useDocument((document) => document.compilation);
  const spots = useMemo(() => {
    const wrong = new Set(diagnostics.filter(({ severity }) => severity === 'error').map(({ at }) => at.box));
    return tab.boxes.map((box): Spot => {
      const known = facts.get(box.id);
      return { ...rectangleOf(box, facts), hue: !known || wrong.has(box.id) ? '--error' : hueOf(known) };
    });
  }, [tab, facts, diagnostics]);
  const bounds = useMemo(() => boundsOf(spots), [spots]);
  useViewportStore();
  const view = visibleArea();
  const whole = boundsOf([view, bounds]);
  const allInSight = whole.width <= LEAST_BEYOND * view.width && whole.height <= LEAST_BEYOND * view.height;
  return allInSight || view.width === 0 ? null : <Overview spots={spots} bounds={bounds} view={view} />;
}

function Overview({ spots, bounds, view }: { spots: Spot[]; bounds: Rectangle; view: Rectangle }): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);
  const theme = useTheme((state) => state.theme);
  const scale = Math.min(0.15, (SIZE.width - 2 * PADDING) / bounds.width, (SIZE.height - 2 * PADDING) / bounds.height);
  const left = SIZE.width / 2 - (bounds.x + bounds.width / 2) * scale;
  const top = SIZE.height / 2 - (bounds.y + bounds.height / 2) * scale;

  // biome-ignore lint/correctness/useExhaustiveDependencies: the colours are read anew for each theme
  useLayoutEffect(() => {
    const context = ref.current?.getContext('2d');
    if (!context) return;
    const colours = new Map([...new Set(spots.map(({ hue }) => hue))].map((hue) => [hue, themeToken(hue)]));
    context.reset();
    context.scale(2, 2);
    for (const { x, y, width, height, hue } of spots) {
      context.fillStyle = colours.get(hue) ?? '';
      context.globalAlpha = hue === '--error' ? 1 : 0.6;
      context.fillRect(left + x * scale, top + y * scale, Math.max(1, width * scale), Math.max(1, height * scale));
    }
  }, [spots, scale, left, top, theme]);

  function panTo(event: PointerEvent): void {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const map = event.currentTarget.getBoundingClientRect();
    centreOn({
      x: (event.clientX - map.left - left) / scale,
      y: (event.clientY - map.top - top) / scale,
      width: 0,
      height: 0,
    });
  }

  return (
    <div
      className="canvas-minimap"
      role="img"
      aria-label="Minimap"
      style={SIZE}
      onPointerDown={panTo}
      onPointerMove={panTo}
    >
      <canvas ref={ref} width={2 * SIZE.width} height={2 * SIZE.height} style={SIZE} />
      <div
        style={{
          left: left + view.x * scale,
          top: top + view.y * scale,
          width: view.width * scale,
          height: view.height * scale,
        }}
      />
    </div>
  );
}
