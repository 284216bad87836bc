import { convertedSource } from './converted-source.ts';
import type { ExportFormat } from './format.ts';

export default {
  label: 'Patch',
  write: (loaded, options) => convertedSource(loaded, options, 'talea'),
} satisfies ExportFormat;
