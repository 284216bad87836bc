import type { ReactNode } from 'react';
import { brokenRules, networkOf } from '../../../compiler/score/network.ts';
import { RELATION_KINDS, type RelationKind, type ScoreObject } from '../../../compiler/score/score.ts';
import { Menu } from '../../widgets/Menu.tsx';
import { relate } from '../editing.ts';
import type { Position } from './gestures.ts';

function holdsAlready(first: ScoreObject, kind: RelationKind, second: ScoreObject): boolean {
  const network = networkOf({ objects: [first, second], relations: [{ id: '', kind, from: first.id, to: second.id }] });
  return brokenRules(network, network.written).every((rule) => rule.kind !== 'relation');
}

interface RelationMenuProps {
  first: ScoreObject;
  second: ScoreObject;
  at: Position;
  onClose: () => void;
}

export function RelationMenu({ first, second, at, onClose }: RelationMenuProps): ReactNode {
  const entries = RELATION_KINDS.map((kind) => ({
    title: `${first.name} ${kind} ${second.name}`,
    hint: holdsAlready(first, kind, second) ? 'as drawn' : undefined,
    run: (): void => void relate(first.id, kind, second.id),
  }));
  return <Menu label="Relation" at={at} entries={entries} onClose={onClose} />;
}
