import { MidiFileError } from './sequence.ts';

/** Reads one stretch of a file. Its errors give the place in the whole file. */
export class ByteReader {
  constructor(
    private readonly bytes: Uint8Array,
    public position: number,
    private readonly end: number,
    /** What the stretch is, such as `track 2`. */
    private readonly part: string,
  ) {}

  get remaining(): number {
    return this.end - this.position;
  }

  fail(problem: string, position: number = this.position): never {
    throw new MidiFileError(`${this.part}, byte ${position}: ${problem}`);
  }

  /** Moves on, and returns where it was. */
  skip(count: number): number {
    if (count > this.remaining) {
      const cutShort = this.end === this.bytes.length;
      this.fail(
        cutShort ? 'the file is cut short here; save or copy it again' : 'an event runs past the end',
        this.end,
      );
    }
    this.position += count;
    return this.position - count;
  }

  byte(): number {
    return this.bytes[this.skip(1)];
  }

  bigEndian(size: number): number {
    let value = 0;
    for (let count = 0; count < size; count++) value = value * 256 + this.byte();
    return value;
  }

  littleEndian(size: number): number {
    let value = 0;
    for (let count = 0; count < size; count++) value += this.byte() * 256 ** count;
    return value;
  }

  variableLength(): number {
    let value = 0;
    for (let count = 0; count < 4; count++) {
      const byte = this.byte();
      value = value * 128 + (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    return this.fail('a time or length takes more than four bytes, so the file is damaged');
  }

  tag(): string {
    const start = this.skip(4);
    return String.fromCharCode(...this.bytes.subarray(start, start + 4));
  }

  /** The next `size` bytes as a stretch of their own, or as many as there are. */
  section(size: number, part: string): ByteReader {
    const start = this.skip(Math.min(size, this.remaining));
    return new ByteReader(this.bytes, start, this.position, part);
  }
}
