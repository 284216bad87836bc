import { ArrowLeftRight, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { removeAll } from '../../../compiler/score/edits.ts';
import { describeRelation } from '../../../compiler/score/network.ts';
import { isSpan, RELATION_KINDS, type Relation, type Score, type ScoreObject } from '../../../compiler/score/score.ts';
import { signalsOf } from '../../../compiler/score/signals.ts';
import { runAction, tooltipOf } from '../../actions/registry.ts';
import { useDocument } from '../../document/store.ts';
import { Button, IconButton } from '../../widgets/Button.tsx';
import { Select } from '../../widgets/Choice.tsx';
import { propose, relate } from '../editing.ts';
import { selectInScore, useTimeline } from '../state.ts';
import { KIND_NAMES, RELATION_MEANINGS } from '../wording.ts';
import { ContentFields } from './ContentFields.tsx';
import { change } from './change.ts';
import { TextField } from './fields.tsx';
import { TimeFields } from './TimeFields.tsx';

function Heading({ children }: { children: ReactNode }): ReactNode {
  return (
    <header>
      <strong className="clipped">{children}</strong>
      <IconButton icon={Trash2} label={tooltipOf('score.delete')} onClick={() => runAction('score.delete')} />
    </header>
  );
}

function Problems({ id }: { id: string }): ReactNode {
  const diagnostics = useDocument(({ compilation }) => compilation.diagnostics);
  return diagnostics
    .filter(({ at }) => at.box === id)
    .map(({ message, severity }) => (
      <p key={message} className="score-problem" data-severity={severity}>
        {message}
      </p>
    ));
}

function ObjectDetails({ object, score }: { object: ScoreObject; score: Score }): ReactNode {
  const relations = score.relations.filter(({ from, to }) => from === object.id || to === object.id);
  const signals = signalsOf(score).get(object.id);
  const remove = (id: string): unknown => propose('remove relation', (now) => ({ score: removeAll(now, [id]) }));
  return (
    <>
      <Heading>{KIND_NAMES[object.kind]}</Heading>
      <Problems id={object.id} />
      <TextField label="Name" value={object.name} onChange={(name) => name && change(object, 'name', { name })} />
      {object.kind === 'event' && (
        <TextField
          label="Waits for"
          code
          value={object.trigger}
          placeholder="60 in midi.on"
          onChange={(trigger) => change(object, 'condition', { trigger })}
        />
      )}
      <TimeFields object={object} score={score} />
      {object.kind === 'texture' && <ContentFields texture={object} />}
      <h3 className="section-title">Relations</h3>
      {relations.length === 0 && <p className="faint">Drag from the dot under it to another object.</p>}
      {relations.map((relation) => (
        <div key={relation.id} className="score-listed">
          <button type="button" className="clipped" onClick={() => selectInScore([relation.id])}>
            {describeRelation(score, relation)}
          </button>
          <IconButton
            icon={X}
            label={`Remove ${describeRelation(score, relation)}`}
            onClick={() => remove(relation.id)}
          />
        </div>
      ))}
      <h3 className="section-title">Tells the patch</h3>
      <p className="code soft">{isSpan(object) ? `${signals?.start}, ${signals?.end}` : signals?.start}</p>
    </>
  );
}

function RelationDetails({ relation, score }: { relation: Relation; score: Score }): ReactNode {
  const become = (changed: Relation): unknown =>
    propose('change relation', (now) => ({
      score: { ...now, relations: now.relations.map((each) => (each.id === changed.id ? changed : each)) },
      keep: [changed.from, changed.to],
      title: `“${describeRelation(now, changed)}” cannot hold`,
      subject: changed.id,
    }));
  const options = RELATION_KINDS.map((kind) => ({ value: kind, label: kind }));
  return (
    <>
      <Heading>{describeRelation(score, relation)}</Heading>
      <Problems id={relation.id} />
      <Select
        label="Relation"
        value={relation.kind}
        options={options}
        onChange={(kind) => become({ ...relation, kind })}
      />
      <p className="faint">{RELATION_MEANINGS[relation.kind]}</p>
      <Button icon={ArrowLeftRight} onClick={() => become({ ...relation, from: relation.to, to: relation.from })}>
        Swap the two
      </Button>
    </>
  );
}

function SeveralDetails({ objects, count }: { objects: ScoreObject[]; count: number }): ReactNode {
  const [first, second] = objects;
  return (
    <>
      <Heading>{count} selected</Heading>
      {first && (
        <Button title={tooltipOf('score.gather')} onClick={() => runAction('score.gather')}>
          Put inside a new texture
        </Button>
      )}
      {objects.length === 2 && <h3 className="section-title">Relate them</h3>}
      {objects.length === 2 &&
        RELATION_KINDS.map((kind) => (
          <Button key={kind} title={RELATION_MEANINGS[kind]} onClick={() => relate(first.id, kind, second.id)}>
            <span className="clipped">{`${first.name} ${kind} ${second.name}`}</span>
          </Button>
        ))}
    </>
  );
}

function Guide(): ReactNode {
  return (
    <dl className="score-guide">
      <dt>Texture</dt>
      <dd>Plays a note or runs a process while it lasts. It can hold other objects.</dd>
      <dt>Interval</dt>
      <dd>A silent stretch of time. A supple one, drawn dashed, gives an event its window.</dd>
      <dt>Event</dt>
      <dd>Waits for the performer. What it meets starts when it comes.</dd>
      <dt>Relation</dt>
      <dd>Drag from the dot under one object to another.</dd>
    </dl>
  );
}

function Selected({ score }: { score: Score }): ReactNode {
  const ids = [...useTimeline((state) => state.selected)];
  const objects = ids.flatMap((id) => score.objects.find((object) => object.id === id) ?? []);
  const relations = score.relations.filter(({ id }) => ids.includes(id));
  const count = objects.length + relations.length;
  if (count > 1) return <SeveralDetails objects={objects} count={count} />;
  if (objects.length > 0) return <ObjectDetails key={objects[0].id} object={objects[0]} score={score} />;
  return relations.length > 0 ? <RelationDetails relation={relations[0]} score={score} /> : <Guide />;
}

export function Details({ score }: { score: Score }): ReactNode {
  return (
    <aside className="score-details score-form" aria-label="Details">
      <Selected score={score} />
    </aside>
  );
}
