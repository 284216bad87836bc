import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import { LOOPBACK } from '../../runtime/osc/endpoint.ts';
import type { Desktop } from '../desktop/desktop.ts';
import { ChosenFiles } from '../files/chosen-files.ts';
import { gather } from '../gather.ts';
import { installedPath } from '../installation.ts';
import { MAX_MESSAGE_BYTES } from '../limits.ts';
import { dataFolder } from '../settings/data-folder.ts';
import { Settings } from '../settings/settings.ts';
import { converse } from './conversation.ts';
import { Gate } from './gate.ts';
import { callEach, type Listener } from './listeners.ts';
import { PageWindow } from './page-window.ts';
import { servePage } from './pages.ts';
import { RequestTable } from './requests.ts';
import type { Host, Service } from './service.ts';

const RELOAD_MILLISECONDS = 15_000;
const WINDOW_ID = /^[\w-]{8,80}$/;
/** Tells a duplicated tab to take an id of its own. */
const WINDOW_TAKEN = 4001;

export interface ServerOptions {
  desktop?: Desktop;
  dataFolder?: string;
  pagesFolder?: string;
  /** Every `*.service.ts` when absent. */
  services?: Service[];
  /** How long a window outlives its page. */
  reloadMilliseconds?: number;
}

export interface EditorServer {
  /** The editor's address. Naming a file here counts as the user's choice of it. */
  urlFor(file?: string, settings?: string[]): string;
  /** For a window known to be gone for good. */
  closeWindow(id: string): Promise<void>;
  stop(): Promise<void>;
}

/** Serves the editor and its protocol on a free port of the loopback address. */
export async function startServer(options: ServerOptions = {}): Promise<EditorServer> {
  const requests = new RequestTable();
  const windows = new Map<string, PageWindow>();
  const stopListeners: Listener[] = [];
  const folder = options.dataFolder ?? dataFolder();
  const host: Host = {
    handle: (name, schema, handler) => requests.add(name, schema, handler),
    broadcast(name, data) {
      for (const window of windows.values()) window.emit(name, data);
    },
    onStop: (listener) => void stopListeners.push(listener),
    windows,
    files: new ChosenFiles(),
    settings: new Settings(folder),
    dataFolder: folder,
    desktop: options.desktop,
  };
  for (const service of options.services ?? (await allServices())) service(host);

  function welcome(socket: WebSocket, id: string): void {
    // A broken frame closes the socket by itself.
    socket.on('error', () => {});
    const window = windows.get(id) ?? new PageWindow(id, options.reloadMilliseconds ?? RELOAD_MILLISECONDS);
    if (window.connected) {
      socket.close(WINDOW_TAKEN);
      return;
    }
    if (!windows.has(id)) window.onClosed(() => void windows.delete(id));
    windows.set(id, window);
    window.attach(socket);
    converse(socket, window, requests);
  }

  const http = createServer().listen(0, LOOPBACK);
  await once(http, 'listening');
  const gate = new Gate((http.address() as AddressInfo).port);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const pages = options.pagesFolder ?? installedPath('dist/renderer');
  http.on('request', (request, response) => void servePage(request, response, gate, pages));
  http.on('upgrade', (request, stream, head) => {
    const admitted = request.headers.origin === undefined ? undefined : gate.admit(request);
    const id = admitted?.path === 'socket' ? (admitted.query.get('window') ?? '') : '';
    if (WINDOW_ID.test(id)) sockets.handleUpgrade(request, stream, head, (socket) => welcome(socket, id));
    else stream.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
  });

  return {
    urlFor(file, settings = []) {
      if (file === undefined) return gate.url;
      host.files.allow(file, 'open');
      host.files.settings.set(file, settings);
      return `${gate.url}?${new URLSearchParams({ open: file })}`;
    },
    closeWindow: async (id) => windows.get(id)?.close(),
    async stop() {
      http.close().closeAllConnections();
      await Promise.all([...windows.values()].map((window) => window.close()));
      await callEach(stopListeners);
      await host.settings.idle();
    },
  };
}

function allServices(): Promise<Service[]> {
  const services = gather(import.meta.glob<{ default: Service }>('../**/*.service.ts'));
  return Promise.all([...services.values()].map((load) => load()));
}
