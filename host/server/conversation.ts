import type { WebSocket } from 'ws';
import * as z from 'zod';
import { describeFailure } from '../failure.ts';
import { MAX_OPEN_REQUESTS } from '../limits.ts';
import type { HostMessage, PageMessage } from '../protocol/core.ts';
import { Refusal } from '../refusal.ts';
import type { RequestTable } from './requests.ts';
import type { EditorWindow } from './service.ts';

const NOT_THE_PROTOCOL = 1008;

const PAGE_MESSAGE: z.ZodType<PageMessage> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('request'), id: z.number(), name: z.string(), params: z.unknown() }),
  z.object({ type: z.literal('cancel'), id: z.number() }),
]);

export function send(socket: WebSocket | undefined, message: HostMessage): void {
  if (socket && socket.readyState === socket.OPEN) socket.send(JSON.stringify(message));
}

/** Answers one socket's requests until it closes, which cancels those still open. */
export function converse(socket: WebSocket, window: EditorWindow, requests: RequestTable): void {
  const open = new Map<number, AbortController>();

  async function answer(id: number, name: string, params: unknown): Promise<void> {
    const controller = new AbortController();
    const progress = (report: unknown): void => send(socket, { type: 'progress', id, progress: report });
    try {
      if (open.size >= MAX_OPEN_REQUESTS) throw new Refusal('The host has too many requests waiting.', 'limit');
      open.set(id, controller);
      const result = await requests.answer(name, params, { window, signal: controller.signal, progress });
      send(socket, { type: 'result', id, result: result ?? null });
    } catch (error) {
      send(socket, { type: 'failure', id, failure: describeFailure(error) });
    } finally {
      open.delete(id);
    }
  }

  socket.on('message', (data) => {
    const message = readMessage(String(data));
    if (!message) socket.close(NOT_THE_PROTOCOL, 'not a message of the protocol');
    else if (message.type === 'cancel') open.get(message.id)?.abort();
    else void answer(message.id, message.name, message.params);
  });
  socket.on('close', () => {
    for (const controller of open.values()) controller.abort();
  });
}

function readMessage(text: string): PageMessage | undefined {
  try {
    return PAGE_MESSAGE.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
