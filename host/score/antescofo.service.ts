import { basename } from 'node:path';
import * as z from 'zod';
import { importScore } from '../../compiler/antescofo/import.ts';
import { readAntescofo } from '../../compiler/antescofo/read.ts';
import { LOOPBACK } from '../../runtime/osc/endpoint.ts';
import { PATH } from '../documents/schemas.ts';
import { NO_PARAMS } from '../server/requests.ts';
import type { EditorWindow, Host } from '../server/service.ts';
import { Turns } from '../turns.ts';
import { type BuildServer, serveBuild } from './build-server.ts';
import { LiveBuild } from './live-build.ts';
import { scoreValue } from './score-file.ts';

/** Messages come in bursts, and each report has the page lay the whole patch out again. */
const REPORT_MILLISECONDS = 40;

const PORT = z.int().min(0).max(65_535);
const LISTEN = z.object({ port: PORT, answerPort: PORT.min(1).optional(), network: z.boolean() });

/** Reading Antescofo scores for the page, and building from `/ntcc` messages on a port. */
export default function serve(host: Host): void {
  const servers = new Map<EditorWindow, BuildServer | undefined>();
  const turns = new Turns();
  const stop = async (window: EditorWindow): Promise<null> => {
    await servers.get(window)?.close();
    if (servers.has(window)) servers.set(window, undefined);
    return null;
  };

  host.handle('antescofo/open', z.object({ path: PATH }), ({ path }) => {
    const text = host.files.readText(path);
    const read = readAntescofo(text);
    const score = scoreValue(read, basename(path));
    return { text, events: score.events.length - 1, warnings: read.diagnostics, imported: importScore(score) };
  });

  host.handle('antescofo/listen', LISTEN, ({ network, ...ports }, { window }) =>
    turns.take(async () => {
      await stop(window);
      const build = new LiveBuild();
      let due = false;
      const server = await serveBuild(build, { ...ports, host: network ? '0.0.0.0' : LOOPBACK }, () => {
        if (due) return;
        due = true;
        setTimeout(() => {
          due = false;
          if (servers.get(window) === server) window.emit('antescofo/built', build.built());
        }, REPORT_MILLISECONDS);
      });
      if (!servers.has(window))
        window.onClosed(() => turns.take(() => stop(window)).then(() => void servers.delete(window)));
      servers.set(window, server);
      return server.port;
    }),
  );
  host.handle('antescofo/stop', NO_PARAMS, (_, { window }) => turns.take(() => stop(window)));
  host.handle('antescofo/port', NO_PARAMS, (_, { window }) => servers.get(window)?.port ?? null);
}
