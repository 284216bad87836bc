import { writePromela } from '../../runtime/check/export/promela.ts';
import { exploreForExport } from '../check/explore-for-export.ts';
import type { ExportFormat } from './format.ts';

export default {
  label: 'Spin model',
  write: (loaded, options) => writePromela(exploreForExport(loaded, options, false)),
} satisfies ExportFormat;
