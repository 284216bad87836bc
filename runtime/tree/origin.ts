/** Where a node of the tree came from: a box of a patch, or a place in a text. */
export interface Origin {
  /** The form as the composer wrote it, without the processes that it starts: `when pitch > 60`. */
  text: string;
  box?: string;
  line?: number;
  column?: number;
  /** Set when the node comes from another file than the model's own. */
  file?: string;
}

/** `piece.ntcc:3:7`, or `piece.talea: box b4`. */
export function describePlace(at: Origin, modelFile = ''): string {
  const file = at.file ?? modelFile;
  if (at.box !== undefined) return file ? `${file}: box ${at.box}` : `box ${at.box}`;
  if (at.line === undefined) return file;
  return file ? `${file}:${at.line}:${at.column ?? 1}` : `line ${at.line}`;
}
