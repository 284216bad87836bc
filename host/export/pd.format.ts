import { basename } from 'node:path';
import { exportPd, playCommand } from '../../compiler/export/pd.ts';
import type { ExportFormat } from './format.ts';

export default {
  label: 'Pure Data abstraction',

  write({ file, model }, { notice }) {
    notice(`The abstraction talks to the running model. Start that with: ${playCommand(basename(file))}`);
    return exportPd(model, basename(file));
  },
} satisfies ExportFormat;
