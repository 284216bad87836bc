import { type editor, type IRange, Range } from 'monaco-editor/editor';
import type { Span } from '../../compiler/diagnostics/diagnostic.ts';

export function rangeOf(model: editor.ITextModel, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function spanOf(model: editor.ITextModel, range: IRange): Span {
  return {
    start: model.getOffsetAt(Range.getStartPosition(range)),
    end: model.getOffsetAt(Range.getEndPosition(range)),
  };
}
