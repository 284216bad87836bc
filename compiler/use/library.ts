import { grouped } from '../../runtime/tree/numerals.ts';
import type { CompileOptions } from '../compilation.ts';
import { excerpt, formatDiagnostic } from '../diagnostics/diagnostic.ts';
import type { Report } from '../diagnostics/report.ts';
import { Source } from '../diagnostics/source.ts';
import { LIMITS } from '../limits.ts';
import { lowerPatch } from '../lower/patch.ts';
import { readPatch } from '../patch/file.ts';
import { type Declaration, ofKind } from '../syntax/declaration.ts';
import { parseText } from '../syntax/text.ts';
import { endingOf } from './used-files.ts';

interface Request {
  path: string;
  from: string | undefined;
  /** The path in the model's own `use` that led here. */
  root: string;
}

/** All that is declared in the files that a model uses, directly or not. Each file is read once. */
export class Library {
  readonly declarations: Declaration[] = [];
  /** By file: the path in the model's own `use` that led to it. */
  private readonly roots = new Map<string, string>();
  private readonly problems = new Map<string, string>();
  private size = 0;

  constructor(
    paths: readonly string[],
    private readonly options: CompileOptions,
    private readonly report: Report,
  ) {
    const requests = paths.map((path): Request => ({ path, from: options.file, root: path }));
    // The list grows while it is walked.
    for (const request of requests) {
      const problem = this.read(request, requests);
      if (problem && !this.problems.has(request.root)) {
        this.problems.set(request.root, `"${excerpt(request.path)}" cannot be used: ${problem}`);
      }
    }
  }

  get definitionNames(): string[] {
    return ofKind(this.declarations, 'def').map(({ definition }) => definition.name);
  }

  /** Some file could not be read, so a name that nothing declares may well be in it. */
  get incomplete(): boolean {
    return this.problems.size > 0;
  }

  /** Marks each `use` that leads to a missing file or to a mistake. Call it after the checks. */
  reportOn(own: readonly Declaration[]): void {
    for (const { severity, at } of this.report.diagnostics) {
      const root = severity === 'error' ? this.roots.get(at.file ?? '') : undefined;
      if (root !== undefined && !this.problems.has(root)) {
        this.problems.set(
          root,
          `there is a mistake in ${excerpt(at.file ?? '', 200)}, or it does not suit what is declared here`,
        );
      }
    }
    for (const { text, at } of ofKind(own, 'use')) {
      const problem = this.problems.get(text);
      if (problem) this.report.error(problem, at);
    }
  }

  private read({ path, from, root }: Request, requests: Request[]): string | undefined {
    const ending = endingOf(path);
    if (ending !== 'talea' && ending !== 'ntcc') return 'only a `.talea` or `.ntcc` file can be';
    const loaded = this.options.load?.(path, from) ?? { problem: 'save this model in a folder first' };
    if ('problem' in loaded) return loaded.problem;
    const { file, text } = loaded;
    if (file === this.options.file || this.roots.has(file)) return undefined;
    this.size += text.length;
    if (this.roots.size >= LIMITS.usedFiles)
      return `the model uses more than ${LIMITS.usedFiles} files, which is the limit`;
    if (this.size > LIMITS.usedSize)
      return `the used files have more than ${grouped(LIMITS.usedSize)} characters, which is the limit`;
    this.roots.set(file, root);
    const patch = ending === 'talea' ? readPatch(text) : undefined;
    if (patch && !patch.value) return formatDiagnostic(patch.diagnostics[0]);
    const { declarations } = patch?.value
      ? lowerPatch(patch.value, this.report, { file })
      : parseText(new Source(text, undefined, file), this.report);
    for (const declaration of declarations) {
      if (declaration.kind === 'use') requests.push({ path: declaration.text, from: file, root });
      else this.declarations.push(declaration);
    }
    return undefined;
  }
}
