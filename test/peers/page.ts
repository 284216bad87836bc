import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { WebSocket } from 'ws';
import type {
  EventName,
  Events,
  HostMessage,
  Params,
  Progress,
  RequestName,
  Result,
} from '../../host/protocol/core.ts';

export function socketUrl(editorUrl: string, window: string): string {
  return new URL(`socket?window=${window}`, editorUrl).href.replace('http', 'ws');
}

/** Speaks the protocol as the editor's page does. A failed request throws an error that has the failure's `kind`. */
export async function connect(editorUrl: string, window: string = randomUUID()) {
  const socket = new WebSocket(socketUrl(editorUrl, window), { origin: new URL(editorUrl).origin });
  const waiting = new Map<number, (message: HostMessage) => void>();
  const events: { name: string; data: unknown }[] = [];
  const closed = new Promise<number>((resolve) => socket.on('close', resolve));
  let lastId = 0;
  socket.on('message', (data) => {
    const message: HostMessage = JSON.parse(String(data));
    if (message.type === 'event') events.push(message);
    else waiting.get(message.id)?.(message);
  });
  await once(socket, 'open');

  return {
    window,
    socket,
    /** Gives the close code. */
    closed,
    /** Those that `event` has not taken. */
    events,

    request<Name extends RequestName>(
      name: Name,
      params: Params<Name>,
      { signal, progress }: { signal?: AbortSignal; progress?(report: Progress<Name>): void } = {},
    ): Promise<Result<Name>> {
      const id = ++lastId;
      socket.send(JSON.stringify({ type: 'request', id, name, params }));
      signal?.addEventListener('abort', () => socket.send(JSON.stringify({ type: 'cancel', id })));
      return new Promise((resolve, reject) => {
        closed.then(() => reject(new Error('the socket closed')));
        waiting.set(id, (message) => {
          if (message.type === 'progress') progress?.(message.progress as Progress<Name>);
          if (message.type === 'result') resolve(message.result as Result<Name>);
          if (message.type === 'failure') reject(Object.assign(new Error(), message.failure));
        });
      });
    },

    /** Takes the oldest event of this name that fits, waiting for one if need be. */
    async event<Name extends EventName>(name: Name, fits = (_data: Events[Name]) => true): Promise<Events[Name]> {
      for (;;) {
        const index = events.findIndex((event) => event.name === name && fits(event.data as Events[Name]));
        if (index >= 0) return events.splice(index, 1)[0].data as Events[Name];
        await once(socket, 'message');
      }
    },

    async close(): Promise<void> {
      socket.close();
      await closed;
    },
  };
}

export type Page = Awaited<ReturnType<typeof connect>>;
