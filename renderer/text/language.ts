import { type editor, type IMarkdownString, languages, MarkerSeverity, type Position } from 'monaco-editor/editor';
import { completeText } from '../../compiler/assist/complete.ts';
import { hoverAt } from '../../compiler/assist/hover.ts';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { colourLine } from './colouring.ts';
import { compileShown } from './compile-shown.ts';
import { rangeOf } from './model-spans.ts';

export const LANGUAGE = 'ntcc';

/** No token spans two lines, so a line needs to know nothing of those before it. */
const NO_STATE: languages.IState = { clone: () => NO_STATE, equals: () => true };

export function scopeOf(colour: string): string {
  return colour.replaceAll('-', '');
}

/** Help may quote the user's words, so all but its backticks stay text. */
function plainMarkdown(text: string): IMarkdownString {
  const parts = text.split('`');
  const closed = parts.length % 2 === 1;
  const escaped = parts.map((part, index) =>
    closed && index % 2 === 1 ? `\`${part.replace(/\s+/g, ' ')}\`` : part.replace(/[!-/:-@[-`{-~]/g, '\\$&'),
  );
  return { value: escaped.join('') };
}

function hover(model: editor.ITextModel, position: Position): languages.Hover | undefined {
  const text = model.getValue();
  const found = hoverAt(text, model.getOffsetAt(position), compileShown(text));
  if (!found) return undefined;
  const title = { value: found.title.replace(/^/gm, '    ') };
  return { range: rangeOf(model, found.span), contents: [title, plainMarkdown(found.help)] };
}

function complete(model: editor.ITextModel, position: Position): languages.CompletionList {
  const text = model.getValue();
  const found = completeText(text, model.getOffsetAt(position), compileShown(text).names);
  const suggestions = found.map(({ label, insert, span, detail, slug }, index) => ({
    label,
    detail,
    insertText: insert,
    range: rangeOf(model, span),
    kind: slug === undefined ? languages.CompletionItemKind.Variable : languages.CompletionItemKind.Keyword,
    sortText: String(index).padStart(6, '0'),
  }));
  return { suggestions, incomplete: true };
}

export function markerOf(model: editor.ITextModel, { severity, message, span, at }: Diagnostic): editor.IMarkerData {
  const inThisText = at.file === undefined;
  const start = inThisText ? model.getOffsetAt({ lineNumber: at.line ?? 1, column: at.column ?? 1 }) : 0;
  return {
    ...rangeOf(model, inThisText && span ? span : { start, end: start + 1 }),
    severity: severity === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning,
    message,
  };
}

export function registerLanguage(): void {
  const brackets: languages.CharacterPair[] = [
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
  ];
  languages.register({ id: LANGUAGE });
  languages.setLanguageConfiguration(LANGUAGE, {
    comments: { lineComment: '//' },
    brackets,
    colorizedBracketPairs: [],
    autoClosingPairs: brackets.map(([open, close]) => ({ open, close })),
    wordPattern: /[\p{L}\p{N}_#]+/gu,
  });
  languages.setTokensProvider(LANGUAGE, {
    getInitialState: () => NO_STATE,
    tokenize: (line) => ({
      endState: NO_STATE,
      tokens: colourLine(line).map(({ start, colour }) => ({ startIndex: start, scopes: scopeOf(colour) })),
    }),
  });
  languages.registerHoverProvider(LANGUAGE, { provideHover: hover });
  languages.registerCompletionItemProvider(LANGUAGE, { triggerCharacters: ['.'], provideCompletionItems: complete });
}
