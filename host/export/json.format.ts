import { treeText } from './exported-model.ts';
import type { ExportFormat } from './format.ts';

export default { label: 'Process tree', write: treeText } satisfies ExportFormat;
