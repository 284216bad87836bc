import type { WebSocket } from 'ws';
import type { EventName, Events } from '../protocol/core.ts';
import { send } from './conversation.ts';
import { callEach, type Listener } from './listeners.ts';
import type { EditorWindow } from './service.ts';

/** A window of the editor, through all the sockets that its reloads open. */
export class PageWindow implements EditorWindow {
  private socket: WebSocket | undefined;
  private absence: NodeJS.Timeout | undefined;
  private readonly closeListeners: Listener[] = [];

  constructor(
    readonly id: string,
    private readonly reloadMilliseconds: number,
  ) {}

  get connected(): boolean {
    return this.socket !== undefined && this.socket.readyState === this.socket.OPEN;
  }

  get backlog(): number {
    return this.socket?.bufferedAmount ?? 0;
  }

  attach(socket: WebSocket): void {
    clearTimeout(this.absence);
    this.socket = socket;
    socket.on('close', () => {
      if (this.socket !== socket) return;
      this.socket = undefined;
      this.absence = setTimeout(() => void this.close(), this.reloadMilliseconds);
    });
  }

  emit<Name extends EventName>(name: Name, data: Events[Name]): void {
    send(this.socket, { type: 'event', name, data });
  }

  onClosed(listener: Listener): void {
    this.closeListeners.push(listener);
  }

  close(): Promise<void> {
    clearTimeout(this.absence);
    const socket = this.socket;
    this.socket = undefined;
    socket?.terminate();
    return callEach(this.closeListeners);
  }
}
