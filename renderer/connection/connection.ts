import { create } from 'zustand';
import type {
  EventName,
  Events,
  Failure,
  HostMessage,
  PageMessage,
  Params,
  Progress,
  RequestName,
  Result,
} from '../../host/protocol/core.ts';
import { renewWindowId, windowId } from './window-id.ts';

export class RequestFailure extends Error {
  constructor(
    /** `disconnected`: the connection broke before the answer came. */
    readonly kind: Failure['kind'] | 'disconnected',
    message: string,
  ) {
    super(message);
    this.name = 'RequestFailure';
  }
}

export interface RequestOptions<Name extends RequestName> {
  onProgress?: (progress: Progress<Name>) => void;
  /** Aborting rejects the request with the kind `cancelled`. */
  signal?: AbortSignal;
}

interface Pending {
  resolve: (result: unknown) => void;
  reject: (failure: RequestFailure) => void;
  onProgress?: (progress: never) => void;
}

const WINDOW_ID_TAKEN = 4001;
const RETRY_MILLISECONDS = { first: 200, longest: 3000 };
const LOST = 'Talea has stopped, or cannot be reached. Your patch is still here.';

export const useConnection = create<{ status: 'connecting' | 'open' | 'lost' }>(() => ({ status: 'connecting' }));

const pending = new Map<number, Pending>();
const listeners = new Map<string, Set<(data: never) => void>>();
let socket: WebSocket | undefined;
let unsent: string[] = [];
let lastId = 0;
let retryAfter = RETRY_MILLISECONDS.first;

function send(message: PageMessage): void {
  const text = JSON.stringify(message);
  if (socket?.readyState === WebSocket.OPEN) socket.send(text);
  else unsent.push(text);
}

/** Waits for the first connection; once that is lost, fails at once, so that no old command runs late. */
export function request<Name extends RequestName>(
  name: Name,
  params: Params<Name>,
  { onProgress, signal }: RequestOptions<Name> = {},
): Promise<Result<Name>> {
  if (useConnection.getState().status === 'lost') return Promise.reject(new RequestFailure('disconnected', LOST));
  const id = ++lastId;
  return new Promise<unknown>((resolve, reject) => {
    function cancel(): void {
      if (pending.delete(id)) send({ type: 'cancel', id });
      reject(new RequestFailure('cancelled', 'Cancelled.'));
    }
    if (signal?.aborted) return cancel();
    signal?.addEventListener('abort', cancel, { once: true });
    pending.set(id, { resolve, reject, onProgress });
    send({ type: 'request', id, name, params });
  }) as Promise<Result<Name>>;
}

/** Returns the function that stops listening. */
export function onEvent<Name extends EventName>(name: Name, listener: (data: Events[Name]) => void): () => void {
  const named = listeners.get(name) ?? new Set();
  listeners.set(name, named.add(listener));
  return () => void named.delete(listener);
}

/** Calls back now if the connection is open, and each time that it opens again. */
export function onConnected(listener: () => void): () => void {
  if (useConnection.getState().status === 'open') listener();
  return useConnection.subscribe(({ status }) => status === 'open' && listener());
}

function receive(message: HostMessage): void {
  if (message.type === 'event') {
    for (const listener of listeners.get(message.name) ?? []) listener(message.data as never);
  } else if (message.type === 'progress') {
    pending.get(message.id)?.onProgress?.(message.progress as never);
  } else {
    const waiting = pending.get(message.id);
    pending.delete(message.id);
    if (message.type === 'result') waiting?.resolve(message.result);
    else waiting?.reject(new RequestFailure(message.failure.kind, message.failure.message));
  }
}

export function connect(): void {
  const address = new URL(`socket?window=${windowId()}`, location.href);
  address.protocol = 'ws:';
  const opened = new WebSocket(address);
  socket = opened;
  opened.onopen = (): void => {
    retryAfter = RETRY_MILLISECONDS.first;
    for (const text of unsent) opened.send(text);
    unsent = [];
    useConnection.setState({ status: 'open' });
  };
  opened.onmessage = (event: MessageEvent<string>): void => receive(JSON.parse(event.data));
  opened.onclose = (event: CloseEvent): void => {
    // A duplicated browser tab inherits the id of the first, and must start afresh under its own.
    if (event.code === WINDOW_ID_TAKEN) {
      renewWindowId();
      location.reload();
      return;
    }
    unsent = [];
    if (useConnection.getState().status !== 'lost') useConnection.setState({ status: 'lost' });
    for (const waiting of pending.values()) waiting.reject(new RequestFailure('disconnected', LOST));
    pending.clear();
    setTimeout(connect, retryAfter);
    retryAfter = Math.min(2 * retryAfter, RETRY_MILLISECONDS.longest);
  };
}
