import { ArrowUp, File, Folder } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import type { FileQuestion, FolderListing, NamedPath } from '../../host/protocol/files.ts';
import { ask } from '../app/dialogs.tsx';
import { request } from '../connection/connection.ts';
import { Button, IconButton } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { describeTime } from './describe-time.ts';
import './files.css';

interface FileDialogProps {
  question: FileQuestion;
  close: (file?: NamedPath) => void;
}

function confirmReplacing({ name }: NamedPath): Promise<'replace' | undefined> {
  return ask({
    title: `Replace “${name}”?`,
    detail: 'There is already a file with that name in this folder.',
    answers: [{ value: 'replace', label: 'Replace', look: 'danger' }],
  });
}

export function FileDialog({ question, close }: FileDialogProps): ReactNode {
  const [listing, setListing] = useState<FolderListing>();
  const [name, setName] = useState(question.suggestedName ?? '');
  const [trouble, setTrouble] = useState('');
  const saving = question.purpose === 'save';

  const enter = useCallback(
    async (folder?: string): Promise<FolderListing | undefined> => {
      try {
        const entered = await request('files/list', { folder, endings: question.endings });
        setListing(entered);
        setTrouble('');
        return entered;
      } catch (error) {
        setTrouble((error as Error).message);
        return undefined;
      }
    },
    [question],
  );
  useEffect(() => void enter(), [enter]);

  async function choose(typed: string): Promise<void> {
    const here = listing ?? (await enter());
    if (!here || typed.trim() === '') return;
    const subfolder = here.folders.find((folder) => folder.name === typed);
    if (subfolder && !saving) {
      setName('');
      await enter(subfolder.path);
      return;
    }
    try {
      const { exists, ...file } = await request('files/choose', { ...question, folder: here.folder, name: typed });
      if (!saving && !exists) setTrouble(`There is no file called “${file.name}” here.`);
      else if (!saving || !exists || (await confirmReplacing(file))) close(file);
    } catch (error) {
      setTrouble((error as Error).message);
    }
  }

  const footer = (
    <form
      className="file-name"
      onSubmit={(event) => {
        event.preventDefault();
        void choose(name);
      }}
    >
      <input
        className="input spacer"
        aria-label="File name"
        placeholder={`A name or a whole path (${question.endings.join(', ')})`}
        data-autofocus
        spellCheck={false}
        value={name}
        onChange={(event) => setName(event.target.value)}
        onFocus={({ target }) => target.setSelectionRange(0, target.value.replace(/\.\w+$/, '').length)}
      />
      <Button onClick={() => close()}>Cancel</Button>
      <Button type="submit" look="primary" disabled={name.trim() === ''}>
        {saving ? 'Save' : 'Open'}
      </Button>
    </form>
  );

  return (
    <Dialog title={question.title ?? (saving ? 'Save' : 'Open')} width={700} onClose={() => close()} footer={footer}>
      {listing && <FolderBrowser listing={listing} name={name} enter={enter} pick={setName} choose={choose} />}
      <div className="file-trouble" role="alert">
        {trouble}
      </div>
    </Dialog>
  );
}

interface FolderBrowserProps {
  listing: FolderListing;
  name: string;
  enter: (folder: string) => void;
  pick: (name: string) => void;
  choose: (name: string) => void;
}

function FolderBrowser({ listing, name, enter, pick, choose }: FolderBrowserProps): ReactNode {
  const { folder, parent, places, folders, files } = listing;
  function folderRow({ name: title, path }: NamedPath): ReactNode {
    return (
      <button
        key={title + path}
        type="button"
        className="row"
        aria-current={path === folder}
        onClick={() => enter(path)}
      >
        <Folder aria-hidden />
        <span className="clipped">{title}</span>
      </button>
    );
  }
  return (
    <div className="file-browser">
      <nav aria-label="Places">{places.map(folderRow)}</nav>
      <div className="file-path">
        <IconButton icon={ArrowUp} label="Up one folder" disabled={!parent} onClick={() => parent && enter(parent)} />
        <input
          key={folder}
          className="input spacer"
          aria-label="Folder"
          spellCheck={false}
          defaultValue={folder}
          onKeyDown={(event) => event.key === 'Enter' && enter(event.currentTarget.value)}
        />
      </div>
      <div className="file-list" key={folder}>
        {folders.map(folderRow)}
        {files.map((file) => (
          <button
            key={file.path}
            type="button"
            className="row"
            aria-current={file.name === name}
            onClick={() => pick(file.name)}
            onDoubleClick={() => choose(file.name)}
          >
            <File aria-hidden />
            <span className="clipped spacer">{file.name}</span>
            <span className="faint numeric">{describeTime(file.modified)}</span>
          </button>
        ))}
        {folders.length + files.length === 0 && <p className="faint padded">Nothing of this kind is here.</p>}
      </div>
    </div>
  );
}
