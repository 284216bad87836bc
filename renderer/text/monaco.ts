// Only the parts of Monaco that this view uses, and none of its languages.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeEditor/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import { editor } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import { themeToken, useTheme } from '../theme/theme.ts';
import { TEXT_COLOURS } from './colouring.ts';
import { LANGUAGE, registerLanguage, scopeOf } from './language.ts';

const SURFACES = {
  'editor.background': '--panel',
  'editor.foreground': '--ink',
  'editorCursor.foreground': '--accent',
  'editorLineNumber.foreground': '--line-strong',
  'editorLineNumber.activeForeground': '--ink-faint',
  'editorIndentGuide.background1': '--line',
  'editorError.foreground': '--error',
  'editorWarning.foreground': '--warning',
  'editorWidget.background': '--raised',
  'editorWidget.border': '--line-strong',
  'editorSuggestWidget.selectedBackground': '--accent-soft',
  'editorSuggestWidget.selectedForeground': '--ink',
  'editorSuggestWidget.selectedIconForeground': '--ink',
  'editorSuggestWidget.highlightForeground': '--accent',
  'editorSuggestWidget.focusHighlightForeground': '--accent',
  focusBorder: '--accent',
} as const;

/** The build may shorten `#ffffff` to `#fff`, which Monaco does not read. */
function longHex(token: `--${string}`): string {
  return themeToken(token).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
}

function followTheme(): void {
  editor.defineTheme('talea', {
    base: useTheme.getState().theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: TEXT_COLOURS.map((token) => ({ token: scopeOf(token), foreground: longHex(token) })),
    colors: {
      ...Object.fromEntries(Object.entries(SURFACES).map(([surface, token]) => [surface, longHex(token)])),
      'editor.selectionBackground': `${longHex('--accent')}40`,
    },
  });
  editor.setTheme('talea');
}

self.MonacoEnvironment = { getWorker: (): Worker => new EditorWorker() };
registerLanguage();
followTheme();
useTheme.subscribe(followTheme);
document.fonts.addEventListener('loadingdone', () => editor.remeasureFonts());

export function createEditor(element: HTMLElement): editor.IStandaloneCodeEditor {
  return editor.create(element, {
    language: LANGUAGE,
    ariaLabel: 'The patch as text',
    automaticLayout: true,
    fontFamily: themeToken('--font-code'),
    fontSize: 12,
    lineHeight: 20,
    tabSize: 2,
    padding: { top: 10, bottom: 10 },
    lineNumbersMinChars: 3,
    wordWrap: 'on',
    wrappingIndent: 'deepIndent',
    minimap: { enabled: false },
    folding: false,
    guides: { indentation: false },
    renderLineHighlight: 'none',
    scrollBeyondLastLine: false,
    scrollbar: { verticalScrollbarSize: 8, useShadows: false },
    overviewRulerBorder: false,
    overviewRulerLanes: 0,
    suggest: { showIcons: false },
    fixedOverflowWidgets: true,
    wordBasedSuggestions: 'off',
    // Enter after a whole word starts a new line.
    acceptSuggestionOnEnter: 'smart',
  });
}
