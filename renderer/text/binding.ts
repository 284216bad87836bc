import { editor, type IDisposable, type IRange } from 'monaco-editor/editor';
import type { PatchText } from '../../compiler/compilation.ts';
import { patchToText } from '../../compiler/convert/patch-to-text.ts';
import { revealBoxes } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { compileShown } from './compile-shown.ts';
import { currentDraft, setDraft, useDrafts } from './draft.ts';
import { LANGUAGE, markerOf } from './language.ts';
import { rangeOf, spanOf } from './model-spans.ts';
import { boxesAt, difference, rangesIn } from './spans.ts';

export interface TextStatus {
  /** The first mistake in the text. */
  mistake?: { message: string; range: IRange };
  /** The patch was edited after the typing began. */
  overtaken: boolean;
}

const CHECK_AFTER_MILLISECONDS = 150;

/** Keeps a Monaco editor and the document in step: text, error marks and selection. */
export class TextBinding {
  private readonly model: editor.ITextModel;
  private readonly highlights: editor.IEditorDecorationsCollection;
  private readonly subscriptions: IDisposable[];
  private printed: PatchText = patchToText(useDocument.getState().patch);
  private writing = false;
  private checkTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly view: editor.IStandaloneCodeEditor,
    private readonly report: (status: TextStatus) => void,
  ) {
    this.model = view.getModel() as editor.ITextModel;
    this.highlights = view.createDecorationsCollection();
    this.model.setValue(this.wantedText());
    // Offsets count one unit for a line's end, on Windows too.
    this.model.setEOL(editor.EndOfLineSequence.LF);
    this.subscriptions = [
      view.onDidChangeModelContent(() => this.noteTyping()),
      view.onDidChangeCursorSelection(
        ({ reason }) => reason === editor.CursorChangeReason.Explicit && this.selectBoxes(),
      ),
      { dispose: useDrafts.subscribe(() => this.write()) },
      {
        dispose: useDocument.subscribe((state, before) => {
          if (state.compilation !== before.compilation) this.reprint();
          if (state.selection !== before.selection) this.highlight();
        }),
      },
    ];
    this.check();
    this.highlight();
  }

  dispose(): void {
    clearTimeout(this.checkTimer);
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private wantedText(): string {
    return currentDraft()?.text ?? this.printed.text;
  }

  private reprint(): void {
    this.printed = patchToText(useDocument.getState().patch);
    this.write();
    this.highlight();
  }

  /** Replaces only what differs, so that the cursor and the scroll stay. */
  private write(): void {
    const change = difference(this.model.getValue(), this.wantedText());
    if (change.start < change.end || change.text !== '') {
      this.writing = true;
      this.model.pushStackElement();
      this.model.pushEditOperations(null, [{ range: rangeOf(this.model, change), text: change.text }], () => null);
      this.model.pushStackElement();
      this.writing = false;
    }
    clearTimeout(this.checkTimer);
    this.checkTimer = setTimeout(() => this.check(), CHECK_AFTER_MILLISECONDS);
  }

  private noteTyping(): void {
    if (this.writing) return;
    const text = this.model.getValue();
    setDraft(text === this.printed.text ? undefined : { text, base: currentDraft()?.base ?? this.printed.text });
  }

  private check(): void {
    const { diagnostics } = compileShown(this.model.getValue());
    const markers = diagnostics.map((diagnostic) => markerOf(this.model, diagnostic));
    editor.setModelMarkers(this.model, LANGUAGE, markers);
    const first = markers[diagnostics.findIndex(({ severity }) => severity === 'error')];
    this.report({
      mistake: first && { message: first.message, range: first },
      overtaken: (currentDraft()?.base ?? this.printed.text) !== this.printed.text,
    });
  }

  private selectBoxes(): void {
    const selection = this.view.getSelection();
    if (this.writing || !selection || !this.view.hasTextFocus()) return;
    revealBoxes(boxesAt(rangesIn(this.model.getValue(), this.printed), spanOf(this.model, selection)));
  }

  private highlight(): void {
    const { boxes } = useDocument.getState().selection;
    const ranges = rangesIn(this.model.getValue(), this.printed)
      .filter(({ box }) => boxes.has(box))
      .map((span) => rangeOf(this.model, span));
    this.highlights.set(ranges.map((range) => ({ range, options: { className: 'text-selected-box' } })));
    if (ranges.length === 0 || this.view.hasTextFocus()) return;
    this.view.setPosition(ranges[0].getStartPosition());
    this.view.revealRangeInCenterIfOutsideViewport(ranges[0]);
  }
}
