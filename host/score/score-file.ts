import { failedOutcome, readAntescofo, type ScoreOutcome } from '../../compiler/antescofo/read.ts';
import type { AntescofoScore } from '../../compiler/antescofo/score.ts';
import type { NoteListener } from '../../runtime/midi/input-ports.ts';
import { printError } from '../cli/terminal.ts';
import { readText } from '../files/read.ts';
import { listDiagnostics } from '../models/outcomes.ts';
import { Refusal } from '../refusal.ts';
import { type Audience, ScoreListener } from './score-listener.ts';

/** Refuses with the outcome's error, if it has one. */
export function scoreValue<Value>({ value, diagnostics, limit }: ScoreOutcome<Value>, file: string): Value {
  if (value !== undefined) return value;
  throw new Refusal(listDiagnostics(diagnostics.slice(-1), file), limit ? 'limit' : 'refused');
}

/** As `scoreValue`, for a command, which prints every warning first. */
export function valueAfterWarnings<Value>(outcome: ScoreOutcome<Value>, file: string): Value {
  for (const each of outcome.diagnostics) if (each.severity === 'warning') printError(listDiagnostics([each], file));
  return scoreValue(outcome, file);
}

export function loadScore(file: string): AntescofoScore {
  return valueAfterWarnings(readAntescofo(readText(file)), file);
}

/** What `--follow FILE` means to `run` and `play`. */
export function followFile(file: string | undefined, audience: Audience): NoteListener | undefined {
  if (file === undefined) return undefined;
  const score = loadScore(file);
  if (!audience.model?.variables.some(({ role }) => role === 'input')) {
    printError(
      `${file}: warning: The model declares no input, so it learns nothing of the score; add "input score_event: int".`,
    );
  }
  return new ScoreListener(score, audience, {
    failed: (error) =>
      printError(`${listDiagnostics(failedOutcome(error, []).diagnostics, file)} It is no longer followed.`),
  });
}
