import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import * as z from 'zod';
import { SHIPPED_FOLDER } from '../files/chosen-files.ts';
import { readText } from '../files/read.ts';
import { NO_PARAMS } from '../server/requests.ts';
import type { Host } from '../server/service.ts';
import { openFile } from './open-file.ts';

/** The example patches and each box's help patch. */
export default function serve(host: Host): void {
  host.handle('files/examples', NO_PARAMS, async () => {
    const names = await readdir(SHIPPED_FOLDER).catch(() => []);
    const paths = names.filter((name) => name.endsWith('.talea')).map((name) => join(SHIPPED_FOLDER, name));
    return paths.sort().map((path) => ({ name: basename(path, '.talea'), path, text: readText(path) }));
  });

  host.handle('files/help', z.object({ name: z.string().regex(/^[\w-]+$/) }), ({ name }) => {
    const path = ['.talea', '.ntcc'].map((ending) => join(SHIPPED_FOLDER, 'help', name + ending)).find(existsSync);
    return path === undefined ? null : openFile(path);
  });
}
