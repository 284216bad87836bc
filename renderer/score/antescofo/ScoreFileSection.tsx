import { FolderOpen, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Diagnostic } from '../../../compiler/diagnostics/diagnostic.ts';
import type { Model } from '../../../runtime/tree/model.ts';
import { notifyError } from '../../app/notices.ts';
import { applyEdit } from '../../document/edits.ts';
import { useDocument } from '../../document/store.ts';
import { useEngineReport } from '../../run/extensions.ts';
import { Button, IconButton } from '../../widgets/Button.tsx';
import { CheckField } from '../details/fields.tsx';
import { withDeclaration } from '../editing.ts';
import { mayReplace, showModel } from './growing.ts';
import { buildAsPlayed, chooseScoreFile, follow, readScoreFile } from './link.ts';
import { useAntescofo } from './state.ts';

const POSITION_INPUTS = { score_event: 'int', score_beat: 'real', score_tempo: 'real' };

function Remarks({ diagnostics }: { diagnostics: Diagnostic[] }): ReactNode {
  const lines = new Map(diagnostics.map(({ at, message, severity }) => [`Line ${at.line}: ${message}`, severity]));
  if (lines.size === 0) return null;
  return (
    <div className="antescofo-remarks">
      {[...lines].map(([text, severity]) => (
        <p key={text} className="score-problem" data-severity={severity}>
          {text}
        </p>
      ))}
    </div>
  );
}

function Position({ events }: { events: number | undefined }): ReactNode {
  const report = useEngineReport('follow');
  const names = useDocument(({ compilation }) => compilation.names);
  const missing = Object.entries(POSITION_INPUTS).filter(([input]) => !names.some(({ name }) => name === input));
  const declare = (): void =>
    applyEdit('declare the score’s inputs', (patch) =>
      missing.reduce((now, [name, type]) => withDeclaration(now, `input ${name}: ${type}`), patch),
    );
  return (
    <>
      {report ? (
        <output className="antescofo-position numeric" aria-label="Position in the score" aria-live="off">
          <span className="clipped">
            Event <strong>{report.event}</strong> {report.label && <span className="code">{report.label}</span>}
          </span>
          <span className="spacer" />
          <span>beat {report.beat.toFixed(1)}</span>
          <span>{Math.round(report.tempo)} BPM</span>
          {events !== undefined && <progress value={report.event} max={Math.max(1, events)} />}
        </output>
      ) : (
        <p className="faint">
          Start the patch, then play the score on a MIDI input, the keys on the canvas or a MIDI file.
        </p>
      )}
      {report?.problem && <p className="score-problem">{report.problem}</p>}
      {missing.length > 0 && <Button onClick={declare}>Declare the position and tempo as inputs</Button>}
    </>
  );
}

async function build(model: Model): Promise<void> {
  if (await mayReplace()) showModel(model, true);
}

export function ScoreFileSection(): ReactNode {
  const { file, following, buildsAsPlayed } = useAntescofo();
  const model = file?.imported.value;
  const placed = file?.imported.diagnostics.filter(({ at }) => at.line !== undefined) ?? [];
  return (
    <>
      <h3 className="section-title">Score</h3>
      <div className="score-field-row">
        <Button icon={FolderOpen} onClick={() => chooseScoreFile().catch(notifyError)}>
          Open a score…
        </Button>
        {file && (
          <>
            <span className="clipped">{file.name}</span>
            <span className="spacer" />
            <span className="faint antescofo-count">{file.events} events</span>
            <IconButton icon={RefreshCw} label="Read it again" onClick={() => readScoreFile(file).catch(notifyError)} />
          </>
        )}
      </div>
      {!file && (
        <p className="faint">
          Build a patch from a score’s /ntcc messages, or follow a MIDI performance through it. Audio is not followed.
        </p>
      )}
      {file && <Remarks diagnostics={[...file.warnings, ...placed]} />}
      {model && <Button onClick={() => build(model)}>Build the patch of a perfect performance</Button>}
      {(file || following) && <CheckField label="Follow a MIDI performance" checked={following} onChange={follow} />}
      {following && model && (
        <CheckField label="Build the patch as it is played" checked={buildsAsPlayed} onChange={buildAsPlayed} />
      )}
      {following && <Position events={file?.events} />}
    </>
  );
}
