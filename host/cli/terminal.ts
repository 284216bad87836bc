import { fstatSync, writeSync } from 'node:fs';
import { errorCode, fileTrouble } from '../files/file-trouble.ts';

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
const NEVER_SIGNALLED = new Int32Array(new SharedArrayBuffer(4));
const terminals: boolean[] = [];

/** Prints a message of one or more lines. It may quote a user's text, which must not steer the terminal. */
export function printError(message: string): void {
  write(STANDARD_ERROR, `${message.replace(/(?![\n\t])\p{Cc}/gu, '\ufffd')}\n`);
}

/** Writes to standard output and waits for the reader, so that nothing piles up. False once the reader has gone. */
export function printText(text: string): boolean {
  return write(STANDARD_OUTPUT, text);
}

/** Asks the file first, since loading `node:tty` would cost every piped run some milliseconds. */
function isTerminal(stream: number): boolean {
  terminals[stream] ??= mayBeTerminal(stream) && process.getBuiltinModule('node:tty').isatty(stream);
  return terminals[stream];
}

function mayBeTerminal(stream: number): boolean {
  // A desktop program on Windows may have no streams to look at.
  return process.platform === 'win32' || fstatSync(stream).isCharacterDevice();
}

function write(stream: number, text: string): boolean {
  if (isTerminal(stream)) {
    // Only Node's own streams show accents rightly in a Windows console.
    (stream === STANDARD_OUTPUT ? process.stdout : process.stderr).write(text);
    return true;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(stream, bytes, written);
    } catch (error) {
      const code = errorCode(error) ?? '';
      if (code === 'EAGAIN') Atomics.wait(NEVER_SIGNALLED, 0, 0, 1);
      else if (stream === STANDARD_ERROR || ['EPIPE', 'EOF', 'ECONNRESET'].includes(code)) return false;
      else throw fileTrouble(error, 'standard output', 'write');
    }
  }
  return true;
}
