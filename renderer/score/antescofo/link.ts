import type { Following } from '../../../host/protocol/score.ts';
import { notifyError } from '../../app/notices.ts';
import { onConnected, onEvent, request } from '../../connection/connection.ts';
import { useDocument } from '../../document/store.ts';
import { chooseFile } from '../../files/choose-file.tsx';
import { extendEngine } from '../../run/extensions.ts';
import { useRun } from '../../run/store.ts';
import { mayReplace, showBuilt } from './growing.ts';
import { useAntescofo } from './state.ts';

export async function follow(following: boolean): Promise<void> {
  const { file } = useAntescofo.getState();
  useAntescofo.setState({ following });
  await extendEngine('follow', following && file ? file.text : null);
}

export async function readScoreFile({ name, path }: { name: string; path: string }): Promise<void> {
  useAntescofo.setState({ file: { ...(await request('antescofo/open', { path })), name, path } });
  if (useAntescofo.getState().following) await follow(true);
}

export async function chooseScoreFile(): Promise<void> {
  const chosen = await chooseFile({ purpose: 'open', title: 'Open an Antescofo score', endings: ['.txt', '.asco'] });
  if (chosen) await readScoreFile(chosen);
}

export async function buildAsPlayed(wanted: boolean): Promise<void> {
  useAntescofo.setState({ buildsAsPlayed: wanted && (await mayReplace()), built: undefined });
}

export async function listen(options: { port: number; answerPort?: number; network: boolean }): Promise<void> {
  if (await mayReplace()) useAntescofo.setState({ port: await request('antescofo/listen', options), built: undefined });
}

export async function stopListening(): Promise<void> {
  useAntescofo.setState({ port: undefined });
  await request('antescofo/stop', {});
}

export function linkAntescofo(): void {
  onEvent('antescofo/built', (built) => {
    if (useAntescofo.getState().port !== undefined) showBuilt(built);
  });
  onConnected(() => {
    request('antescofo/port', {}).then((port) => useAntescofo.setState({ port: port ?? undefined }), notifyError);
  });
  useRun.subscribe(({ reports }, before) => {
    const report = reports.follow as Following | null | undefined;
    if (report === before.reports.follow) return;
    const { buildsAsPlayed, file } = useAntescofo.getState();
    // A reloaded page finds its engine still following.
    if (!file) useAntescofo.setState({ following: Boolean(report) });
    if (report?.built && buildsAsPlayed) showBuilt(report.built);
  });
  // Leave to replace one patch's boxes does not pass to the next piece.
  useDocument.subscribe(({ identity }, before) => {
    if (identity === before.identity) return;
    useAntescofo.setState({ buildsAsPlayed: false, built: undefined });
    if (useAntescofo.getState().port !== undefined) stopListening().catch(notifyError);
  });
}
