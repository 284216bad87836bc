import { EXIT, type PlainCommand } from '../cli/command.ts';
import { addSetFlag } from '../cli/flag-values.ts';
import type { EditFlags } from '../desktop/open-editor.ts';

export default {
  summary: 'Open the editor',

  define(command) {
    command
      .argument('[MODEL]', 'a patch (.talea), a text model (.ntcc) or a tree (.json)')
      .option('--no-open', 'only serve the editor, and print its address')
      .option('--browser', 'open it in the browser, even where the desktop window could open');
    addSetFlag(command);
  },

  async run([file], flags) {
    const { openEditor } = await import('../desktop/open-editor.ts');
    await openEditor(file, flags);
    // The server has stopped and said its goodbyes; no thread that lingers may keep the terminal.
    return process.exit(EXIT.done);
  },
} satisfies PlainCommand<EditFlags>;
