import { EXIT, type ModelCommand } from '../cli/command.ts';
import { collect, settingValue, wholeNumber } from '../cli/flag-values.ts';
import { printError } from '../cli/terminal.ts';
import type { ExportOptions } from '../export/format.ts';
import { ENDINGS, formatFor } from '../export/formats.ts';
import { checkOutput } from '../files/check-output.ts';
import { writeAtomically } from '../files/write.ts';
import { filesOf } from '../models/loaded-model.ts';

interface ExportFlags extends Omit<ExportOptions, 'target' | 'notice'> {
  output: string;
}

export default {
  summary: 'Write a model in another format, such as one runnable file',

  define(command) {
    command
      .requiredOption('-o, --output <file>', `the file to write, whose ending chooses the format: ${ENDINGS}`)
      .option('--seed <n>', "the seed to write in (default: the model's)", wholeNumber(0))
      .option('--tempo <bpm>', "the tempo to write in (default: the model's)", settingValue('tempo'))
      .option('--units <n>', 'for .mid: how many time units to run', wholeNumber(0))
      .option('--property <formula>', 'for .pml and .prism: a formula to carry along')
      .option('--pitches <notes>', 'for .pml and .prism: the pitches that MIDI input may play')
      .option('--values <input=values>', 'for .pml and .prism: the values that an input may take', collect)
      .option('--max-states <n>', 'for .pml and .prism: the most states to explore', wholeNumber(1));
  },

  async runModel(loaded, { output, ...options }) {
    const format = await formatFor(output);
    checkOutput(output, filesOf(loaded));
    await writeAtomically(output, await format.write(loaded, { ...options, target: output, notice: printError }));
    return EXIT.done;
  },
} satisfies ModelCommand<ExportFlags>;
