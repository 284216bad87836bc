import { writePrism } from '../../runtime/check/export/prism.ts';
import { exploreForExport } from '../check/explore-for-export.ts';
import type { ExportFormat } from './format.ts';

export default {
  label: 'PRISM model',
  write: (loaded, options) => writePrism(exploreForExport(loaded, options, true)),
} satisfies ExportFormat;
