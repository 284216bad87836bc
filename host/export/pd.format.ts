import { basename } from 'node:path';
import { exportPd, PD_PLAY_FLAGS } from '../../compiler/export/pd.ts';
import type { ExportFormat } from './format.ts';

export default {
  label: 'Pure Data abstraction',

  write({ file, model }, { notice }) {
    notice(
      `The abstraction talks to the running model. Start that with: talea play ${basename(file)} ${PD_PLAY_FLAGS}`,
    );
    return exportPd(model, basename(file));
  },
} satisfies ExportFormat;
