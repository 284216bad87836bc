import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import type { Gate } from './gate.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
  '.ttf': 'font/ttf',
};

/** No part may start with a dot, and none is unescaped, so no path leaves the folder. */
const BUILT_FILE = /^([\w-][\w.-]*\/)*[\w-][\w.-]*$/;

function contentPolicy(host: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    "worker-src 'self'",
    // Monaco and React Flow place things with inline styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self'",
    `connect-src ws://${host}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** Answers with a file of the built renderer. */
export async function servePage(
  request: IncomingMessage,
  response: ServerResponse,
  gate: Gate,
  folder: string,
): Promise<void> {
  response.setHeader('X-Content-Type-Options', 'nosniff');
  const refuse = (status: number, text: string): void => {
    response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
  };
  const admitted = gate.admit(request);
  if (!admitted) return refuse(403, 'Open the whole address that Talea printed when it started.');
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Pages can only be read.');

  const path = admitted.path || 'index.html';
  const type = TYPES[extname(path)];
  const body = type && BUILT_FILE.test(path) && (await readFile(join(folder, path)).catch(() => undefined));
  if (!body) return refuse(404, admitted.path ? 'There is no such page.' : 'The editor is not built: npm run build.');
  response.writeHead(200, {
    'Content-Type': type,
    'Content-Length': body.length,
    'Content-Security-Policy': contentPolicy(request.headers.host ?? ''),
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    // Each start has an address of its own, so a copy on disk would never be used again.
    'Cache-Control': 'no-store',
  });
  response.end(body);
}
