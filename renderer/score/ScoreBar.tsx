import {
  CircleDot,
  Dot,
  type LucideIcon,
  Maximize,
  MousePointer2,
  MoveHorizontal,
  RectangleHorizontal,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Score } from '../../compiler/score/score.ts';
import { runAction, tooltipOf } from '../actions/registry.ts';
import { useDocument } from '../document/store.ts';
import { giveInput } from '../run/inputs.ts';
import { useRun } from '../run/store.ts';
import { Button, IconButton } from '../widgets/Button.tsx';
import { type Tool, useTimeline } from './state.ts';

const TOOLS: [Tool, string, LucideIcon][] = [
  ['select', 'Select', MousePointer2],
  ['texture', 'Texture', RectangleHorizontal],
  ['interval', 'Interval', MoveHorizontal],
  ['event', 'Event', CircleDot],
  ['point', 'Point', Dot],
];

const ZOOMS: [string, LucideIcon][] = [
  ['score.zoomOut', ZoomOut],
  ['score.zoomIn', ZoomIn],
  ['score.fit', Maximize],
];

/** A pad for each `bool` input that an event listens for, so that a score can be performed with no device. */
function Pads({ score }: { score: Score }): ReactNode {
  const variables = useDocument(({ compilation }) => compilation.model?.variables);
  const running = useRun(({ state }) => state !== 'stopped');
  const triggers = new Set(score.objects.flatMap((object) => (object.kind === 'event' ? [object.trigger.trim()] : [])));
  return variables
    ?.filter(({ name, role, type }) => role === 'input' && type.kind === 'bool' && triggers.has(name))
    .map(({ name }) => (
      <Button
        key={name}
        className="score-pad code"
        disabled={!running}
        aria-label={`Give ${name}`}
        title={running ? `Give ${name} to the next unit` : `Play the piece, then press here to give ${name}`}
        onPointerDown={() => running && giveInput(name, true)}
        onClick={(event) => event.detail === 0 && giveInput(name, true)}
      >
        {name}
      </Button>
    ));
}

export function ScoreBar({ score }: { score: Score }): ReactNode {
  const chosen = useTimeline((state) => state.tool);
  return (
    <div className="panel-bar score-bar" role="toolbar" aria-label="Score tools">
      {TOOLS.map(([tool, label, icon]) => (
        <Button
          key={tool}
          look="quiet"
          icon={icon}
          className={`score-tool-${tool}`}
          aria-label={label}
          aria-pressed={tool === chosen}
          title={tooltipOf(`score.${tool}`)}
          onClick={() => runAction(`score.${tool}`)}
        >
          <span>{label}</span>
        </Button>
      ))}
      <span className="spacer" />
      <Pads score={score} />
      {ZOOMS.map(([action, icon]) => (
        <IconButton key={action} icon={icon} label={tooltipOf(action)} onClick={() => runAction(action)} />
      ))}
    </div>
  );
}
