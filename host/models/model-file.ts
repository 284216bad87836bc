import type { ModelSource } from '../cli/program.ts';

/** The MODEL that a command is given. The compiler is loaded only when there is one to read. */
export const MODEL_FILE: ModelSource = {
  define: (command) => command.argument('<MODEL>', 'a patch (.talea), a text model (.ntcc) or a tree (.json)'),
  load: async ([file], settings) => (await import('./load-model.ts')).loadModel(file, settings),
};
