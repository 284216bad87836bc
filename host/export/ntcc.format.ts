import { convertedSource } from './converted-source.ts';
import type { ExportFormat } from './format.ts';

export default {
  label: 'Text model',
  write: (loaded, options) => convertedSource(loaded, options, 'ntcc'),
} satisfies ExportFormat;
