import type { HostMessage, PageMessage } from '../../host/protocol/core.ts';
import type { Sound } from '../../host/protocol/engine.ts';
import type { FeedOrder } from './messages.ts';

// Notes pass from the host to the audio thread through this worker, so that a busy page cannot hold them up.
self.onmessage = ({ data: { address, window, port } }: MessageEvent<FeedOrder>): void => {
  const socket = new WebSocket(address);
  const listen: PageMessage = { type: 'request', id: 1, name: 'engine/listen', params: { window } };
  socket.onopen = (): void => socket.send(JSON.stringify(listen));
  socket.onmessage = ({ data }: MessageEvent<string>): void => {
    const message: HostMessage = JSON.parse(data);
    if (message.type !== 'event') self.postMessage('listening');
    else if (message.name === 'engine/sound') port.postMessage(message.data);
  };
  socket.onclose = (): void => {
    port.postMessage({ message: 'silence', time: 0 } satisfies Sound);
    self.postMessage('closed');
  };
};
