import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { version } from '../../package.json';
import { installedPath } from '../installation.ts';
import { exportedModel } from './exported-model.ts';
import type { ExportFormat } from './format.ts';

export default {
  label: 'Runnable piece',

  async write(loaded, options) {
    if (!options.target.endsWith('.mjs'))
      options.notice('Node runs this file only once its ending is .mjs, in lower case.');
    const piece = { file: basename(loaded.file), model: exportedModel(loaded, options) };
    // The user's text stands only inside one string, where even `</script>` cannot end anything.
    const quoted = JSON.stringify(JSON.stringify(piece)).replaceAll('<', '\\u003c');
    return [
      '#!/usr/bin/env node',
      `// A piece exported by Talea ${version}. It needs Node 20.19 or later; run it with --help.`,
      `const TALEA_PIECE = ${quoted};`,
      await readFile(installedPath('dist/piece.js'), 'utf8'),
    ].join('\n');
  },
} satisfies ExportFormat;
