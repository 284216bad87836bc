import { CATALOGUE } from '../../../compiler/catalogue/catalogue.ts';
import { CATEGORIES, type CatalogueEntry } from '../../../compiler/catalogue/entry.ts';
import { describeBox } from '../../../compiler/patch/facts.ts';

const OPENING = `# Boxes

A box is whatever its text says. Press F1 on one to open its help patch, which is linked here too. [The language](language.md) explains how they fit together.

- A process box has a first inlet, "runs when", and its outlets start other processes.
- A value box holds any expression, and its outlet fits only a value inlet.
- Each \`?\` in a box is a value inlet: \`play(?, velocity: ?)\`. A box that leaves out its values gets inlets for them: \`when\`, \`play\`, \`+\`, \`+ 12\`, \`abs\`.
- The ports column is for the box as the palette makes it, without "runs when".

This page is made from \`compiler/catalogue/\` by \`npx vitest run test/compiler/catalogue -u\`.
`;

function row({ name, slug, template, usage, summary, details }: CatalogueEntry): string {
  const { inlets, outlets } = describeBox(template, new Set([template].filter(() => slug === 'call')));
  const ports = [
    ['In', inlets.filter(({ kind }) => kind === 'value')],
    ['Out', outlets.filter(({ kind }) => kind === 'process')],
  ] as const;
  const cells = [
    `[\`${name}\`](../patches/help/${slug}.talea)`,
    usage.map((text) => `\`${text}\``).join('<br>'),
    ports
      .flatMap(([side, some]) => (some.length ? [`${side}: ${some.map(({ label }) => label).join(', ')}`] : []))
      .join('<br>'),
    [summary, details].filter(Boolean).join(' ').replaceAll('\n', '<br>'),
  ];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`;
}

/** The text of `docs/boxes.md`. */
export function boxReference(): string {
  const sections = CATEGORIES.map((category) => {
    const rows = CATALOGUE.filter((entry) => entry.category === category).map(row);
    return `\n## ${category}\n\n| Box | Written | Ports | What it does |\n|---|---|---|---|\n${rows.join('')}`;
  });
  return OPENING + sections.join('');
}
