import { FilePlus, FolderOpen, History, Play, Square, Volume2, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { readScore } from '../../compiler/score/read.ts';
import { runAction } from '../actions/registry.ts';
import { showDialog } from '../app/dialogs.tsx';
import { notifyError } from '../app/notices.ts';
import { preference, rememberPreference } from '../connection/preferences.ts';
import { useDocument } from '../document/store.ts';
import { chooseAndOpen, newPatch, openPath } from '../files/open.ts';
import { useRecentFiles } from '../files/recent.ts';
import mark from '../theme/mark.svg';
import { Button, IconButton } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { type Example, loadShelves, type Shelf } from './examples.ts';
import { useListening } from './listening.ts';
import { PatchSketch } from './PatchSketch.tsx';
import { ScoreSketch } from './ScoreSketch.tsx';
import './welcome.css';

/** Closes the welcome screen, and then does something. */
type Leave = (next?: () => unknown) => void;

const AT_START = 'welcome.atStart';

function Sidebar({ leave }: { leave: Leave }): ReactNode {
  const recent = useRecentFiles((state) => state.files);
  const title = useDocument(({ patch, file }) => patch.title ?? file.name);
  const [atStart, setAtStart] = useState(() => preference<boolean>(AT_START, true));
  return (
    <div className="welcome-side">
      <h1>
        <img src={mark} alt="" />
        Talea
      </h1>
      <p className="soft">Wire boxes that wait, choose and repeat. Hear them, and see why each note was played.</p>
      <Button look="primary" icon={Play} data-autofocus onClick={() => leave(() => runAction('transport.play'))}>
        <span className="clipped">Play “{title}”</span>
      </Button>
      <Button icon={FilePlus} onClick={() => leave(newPatch)}>
        New patch
      </Button>
      <Button icon={FolderOpen} onClick={() => leave(chooseAndOpen)}>
        Open…
      </Button>
      <div className="welcome-recent">
        {recent.length > 0 && <h2 className="section-title">Recent</h2>}
        {recent.map(({ name, path }) => (
          <button key={path} type="button" className="row" title={path} onClick={() => leave(() => openPath(path))}>
            <History aria-hidden />
            <span className="clipped">{name}</span>
          </button>
        ))}
      </div>
      <label className="field">
        <input
          type="checkbox"
          checked={atStart}
          onChange={({ target }) => {
            setAtStart(target.checked);
            rememberPreference(AT_START, target.checked);
          }}
        />
        Show this at the start
      </label>
    </div>
  );
}

function ExampleCard(props: { example: Example; heard: boolean; listen: () => void; open: () => void }): ReactNode {
  const { patch, name } = props.example;
  const title = patch.title ?? name;
  const read = patch.score === undefined ? undefined : readScore(patch.score);
  const fullest = patch.tabs.reduce((most, tab) => (tab.boxes.length > most.boxes.length ? tab : most));
  return (
    <li className="example">
      <button
        type="button"
        className="example-face"
        aria-label={`Open ${title}`}
        title={patch.description}
        onClick={props.open}
      >
        <span className="example-picture">
          {read && 'score' in read ? <ScoreSketch score={read.score} /> : <PatchSketch patch={patch} tab={fullest} />}
        </span>
        <strong>{title}</strong>
        <span className="example-words soft">{patch.description}</span>
      </button>
      <IconButton
        icon={props.heard ? Square : Volume2}
        label={`Listen to ${title}`}
        aria-pressed={props.heard}
        onClick={props.listen}
      />
    </li>
  );
}

function Welcome({ shelves, leave }: { shelves: Shelf[]; leave: Leave }): ReactNode {
  const [heard, toggleListening] = useListening();
  return (
    <Dialog title="Welcome" hideTitle width={1080} className="welcome" closeOutside onClose={() => leave()}>
      <Sidebar leave={leave} />
      <div className="welcome-shelves">
        {shelves.map(({ title, examples }) => (
          <section key={title}>
            <h2 className="section-title">{title}</h2>
            <ul>
              {examples.map((example) => (
                <ExampleCard
                  key={example.path}
                  example={example}
                  heard={heard === example.path}
                  listen={() => toggleListening(example.path)}
                  open={() => leave(() => openPath(example.path))}
                />
              ))}
            </ul>
          </section>
        ))}
      </div>
      <IconButton className="welcome-close" icon={X} label="Close" onClick={() => leave()} />
    </Dialog>
  );
}

export async function showWelcome(): Promise<void> {
  const shelves = await loadShelves();
  const next = await showDialog<() => unknown>((close) => <Welcome shelves={shelves} leave={close} />);
  await next?.();
}

export function greet(): void {
  if (preference<boolean>(AT_START, true)) showWelcome().catch(notifyError);
}
