import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import * as z from 'zod';
import { Refusal } from '../../../host/refusal.ts';
import { type EditorServer, startServer } from '../../../host/server/server.ts';
import type { Host } from '../../../host/server/service.ts';
import { connect, socketUrl } from '../../peers/page.ts';
import { scratchFolder } from '../../peers/talea.ts';

declare module '../../../host/protocol/core.ts' {
  interface Requests {
    'test/halve': { params: { n: number }; result: number };
    'test/wait': { params: Nothing; result: null; progress: string };
  }
}

let server: EditorServer;
let host: Host;
let url: URL;
let cancelled: number;

function service(given: Host) {
  host = given;
  host.handle('test/halve', z.object({ n: z.number() }), ({ n }) => {
    if (n % 2) throw new Refusal(`${n} is odd`);
    return n / 2;
  });
  host.handle('test/wait', z.object({}), async (_params, { signal, progress }) => {
    progress('waiting');
    await once(signal, 'abort');
    cancelled++;
    throw signal.reason;
  });
}

async function start(reloadMilliseconds?: number) {
  const folder = scratchFolder({ 'pages/index.html': '<p>editor', 'pages/assets/a.js': '1' });
  writeFileSync(join(folder, 'secret.js'), 'secret');
  server = await startServer({ services: [service], pagesFolder: join(folder, 'pages'), reloadMilliseconds });
  url = new URL(server.urlFor());
  cancelled = 0;
}

/** Every request goes to the server that the test started; only its headers vary. */
async function get(path: string, headers = {}, method = 'GET'): Promise<IncomingMessage> {
  const [response] = await once(
    request({ host: url.hostname, port: url.port, path, headers, method }).end(),
    'response',
  );
  return response.resume();
}

beforeEach(() => start());
afterEach(() => server.stop());

describe('pages', () => {
  test('are served on the loopback address, under a strict policy', async () => {
    expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{24}\/$/);
    const { statusCode, headers } = await get(`${url.pathname}?open=x`);
    expect(statusCode).toBe(200);
    expect(headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
    expect(headers['content-security-policy']).toContain(`connect-src ws://${url.host};`);
    expect(headers['access-control-allow-origin']).toBeUndefined();
    expect((await get(`${url.pathname}assets/a.js`)).headers['content-type']).toContain('text/javascript');
  });

  test('are refused without the token, under another name, or to another origin', async () => {
    const answers = await Promise.all([
      get('/'),
      get('/index.html'),
      get(`/${'a'.repeat(24)}/`),
      get(url.pathname, { host: `other.test:${url.port}` }),
      get(url.pathname, { origin: 'http://other.test' }),
      get(url.pathname, { origin: 'null' }),
    ]);
    expect(answers.map(({ statusCode }) => statusCode)).toEqual(Array(6).fill(403));
    expect((await get(url.pathname, {}, 'POST')).statusCode).toBe(405);
  });

  test.each([
    '../secret.js',
    'assets/../../secret.js',
    '%2e%2e/secret.js',
    '..\\secret.js',
    '/secret.js',
    '%',
    'constructor',
  ])('come from the built folder alone: %s', async (path) => {
    expect((await get(url.pathname + path)).statusCode).toBe(404);
  });
});

describe('the socket', () => {
  test('opens only to the page', async () => {
    const address = socketUrl(url.href, 'window-1');
    const attempts = [
      new WebSocket(address),
      new WebSocket(address, { origin: 'http://other.test' }),
      new WebSocket(socketUrl(url.origin, 'window-1'), { origin: url.origin }),
      new WebSocket(socketUrl(url.href, '../../../x'), { origin: url.origin }),
    ];
    for (const [error] of await Promise.all(attempts.map((socket) => once(socket, 'error')))) {
      expect(error.message).toContain('403');
    }
  });

  test('answers a request, and words each way that one fails', async () => {
    const page = await connect(url.href);
    expect(await page.request('test/halve', { n: 8 })).toBe(4);
    await expect(page.request('test/halve', { n: 7 })).rejects.toMatchObject({ kind: 'refused', message: '7 is odd' });
    await expect(page.request('test/halve', { n: 'x' } as never)).rejects.toThrow('malformed at params.n');
    await expect(page.request('toString' as never, {} as never)).rejects.toThrow('knows no request');
  });

  test('reports progress, and cancels when asked or when the page goes', async () => {
    const page = await connect(url.href);
    const controller = new AbortController();
    const waiting = page.request('test/wait', {}, { signal: controller.signal, progress: () => controller.abort() });
    await expect(waiting).rejects.toMatchObject({ kind: 'cancelled' });
    await expect(page.request('test/wait', {}, { progress: () => page.close() })).rejects.toThrow('closed');
    await vi.waitFor(() => expect(cancelled).toBe(2), 10_000);
  });

  test.each(['', 'null', '{"type":"request"}', '['.repeat(100_000)])('closes on nonsense, alone: %#', async (text) => {
    const [page, other] = [await connect(url.href), await connect(url.href)];
    page.socket.send(text);
    expect(await page.closed).toBe(1008);
    expect(await other.request('test/halve', { n: 2 })).toBe(1);
  });
});

describe('a window', () => {
  test('is the same after a reload, and is not shared with a duplicated tab', async () => {
    const page = await connect(url.href);
    const window = host.windows.get(page.window);
    expect(await (await connect(url.href, page.window)).closed).toBe(4001);
    await page.close();
    const reloaded = await connect(url.href, page.window);
    expect(host.windows.get(page.window)).toBe(window);
    window?.emit('desktop/action', { action: 'again' });
    expect(await reloaded.event('desktop/action')).toEqual({ action: 'again' });
  });

  test('closes when its page stays away', async () => {
    await server.stop();
    await start(1);
    const page = await connect(url.href);
    const closed = new Promise<void>((resolve) => host.windows.get(page.window)?.onClosed(resolve));
    await page.close();
    await closed;
    expect(host.windows.size).toBe(0);
  });

  test('closes before the host stops', async () => {
    const order: string[] = [];
    const page = await connect(url.href);
    host.onStop(() => void order.push('host'));
    host.windows.get(page.window)?.onClosed(() => void order.push('window'));
    await server.stop();
    expect(order).toEqual(['window', 'host']);
  });
});
