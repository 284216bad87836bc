import { basename } from 'node:path';
import { writeMiniZinc } from '../../runtime/solve/minizinc/write.ts';
import type { ExportFormat } from './format.ts';

export default {
  label: 'MiniZinc problem',
  write: ({ file, model, set }, { seed }) => writeMiniZinc(model, basename(file), { set, seed }),
} satisfies ExportFormat;
