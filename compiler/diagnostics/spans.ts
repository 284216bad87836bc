import type { Source, SourceSpan } from './source.ts';

/** Node, source, start and end, again and again. */
type Page = (object | number)[];

/** A list that grows is copied often, and once it is large the collector keeps all that it ever pointed to for longer. */
const PAGE = 4096;

/**
 * Where the nodes of a tree were written. Hardly any is asked for unless there is a mistake, so they are only logged,
 * and a question moves the log into an index.
 */
export class Spans {
  private readonly full: Page[] = [];
  private page: Page = [];
  private used = 0;
  private readonly index = new Map<object, SourceSpan>();

  note(node: object, source: Source, start: number, end: number): void {
    if (this.used === PAGE) {
      this.full.push(this.page);
      this.page = new Array(PAGE);
      this.used = 0;
    }
    const { page } = this;
    page[this.used++] = node;
    page[this.used++] = source;
    page[this.used++] = start;
    page[this.used++] = end;
  }

  get(node: object): SourceSpan | undefined {
    for (const page of this.full.splice(0)) this.addToIndex(page, PAGE);
    this.addToIndex(this.page, this.used);
    this.used = 0;
    return this.index.get(node);
  }

  private addToIndex(page: Page, length: number): void {
    for (let at = 0; at < length; at += 4) {
      this.index.set(
        page[at] as object,
        { source: page[at + 1], start: page[at + 2], end: page[at + 3] } as SourceSpan,
      );
    }
  }
}
