/** Pd reads these signs as the end of a message, a separator, a variable or an escape. */
export function pdSymbol(text: string): string {
  return text.replace(/[\s\p{Cc}]/gu, ' ').replace(/[\\;,$ ]/g, '\\$&');
}

/** Builds the text of a Pd patch, whose boxes are known by their number. */
export class PdCanvas {
  private readonly boxes: string[] = [];
  private readonly wires: string[] = [];

  object(x: number, y: number, text: string): number {
    return this.boxes.push(`#X obj ${x} ${y} ${text};`) - 1;
  }

  message(x: number, y: number, text: string): number {
    return this.boxes.push(`#X msg ${x} ${y} ${text};`) - 1;
  }

  comment(x: number, y: number, text: string, width = 100): void {
    const words = text.split(/[\s\p{Cc}]+/u).filter(Boolean);
    this.boxes.push(`#X text ${x} ${y} ${words.map(pdSymbol).join(' ')}, f ${width};`);
  }

  connect(from: number, to: number, outlet = 0): void {
    this.wires.push(`#X connect ${from} ${outlet} ${to} 0;`);
  }

  /** Wires each box's first outlet to the next box. */
  chain(...boxes: number[]): void {
    for (let index = 1; index < boxes.length; index++) this.connect(boxes[index - 1], boxes[index]);
  }

  print(width: number, height: number): string {
    return `${[`#N canvas 60 60 ${width} ${height} 12;`, ...this.boxes, ...this.wires].join('\n')}\n`;
  }
}
