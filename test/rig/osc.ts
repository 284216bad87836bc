import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { decodePacket, encodeMessage, type OscValue } from '../../runtime/osc/packet.ts';
import { until } from './program.ts';

/** A UDP port on the loopback address, with the messages that it has received as lines of text. */
export async function openPeer() {
  const socket = createSocket({ type: 'udp4', recvBufferSize: 2 ** 22 });
  const lines: string[] = [];
  socket.on('message', (packet) => {
    for (const { address, values } of decodePacket(packet)) lines.push([address, ...values].join(' '));
  });
  socket.bind(0, '127.0.0.1');
  await once(socket, 'listening');
  socket.unref();
  const sendPacket = (port: number, packet: Uint8Array) =>
    new Promise((sent) => socket.send(packet, port, '127.0.0.1', sent));
  return {
    socket,
    port: socket.address().port,
    lines,
    sendPacket,
    send: (port: number, address: string, ...values: OscValue[]) =>
      sendPacket(port, encodeMessage({ address, values })),
    hears: (line: string) =>
      until(
        () => lines.includes(line),
        () => `"${line}" among\n${lines.slice(-30).join('\n')}`,
      ),
    close: () => new Promise<void>((closed) => socket.close(closed)),
  };
}

/** For a program of ours that must be told its port: one that we have just opened, and hand over. */
export async function freePort(): Promise<number> {
  const peer = await openPeer();
  await peer.close();
  return peer.port;
}

export function bundle(time: number | undefined, ...elements: Uint8Array[]): Buffer {
  const head = Buffer.alloc(16);
  head.write('#bundle');
  if (time !== undefined) head.writeUInt32BE((Math.floor(time / 1000) + 2_208_988_800) % 2 ** 32, 8);
  head.writeUInt32BE(time === undefined ? 1 : Math.floor(((time % 1000) / 1000) * 2 ** 32), 12);
  const sized = elements.flatMap((element) => {
    const size = Buffer.alloc(4);
    size.writeUInt32BE(element.length);
    return [size, element];
  });
  return Buffer.concat([head, ...sized]);
}
