import { createSocket, type Socket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { isIP } from 'node:net';
import { describeEndpoint, type Endpoint, isThisMachine, LOOPBACK } from './endpoint.ts';
import { encodeMessage, type OscMessage } from './packet.ts';

/** An OSC port that could not be opened, with the reason and what to do. */
export class OscError extends Error {
  constructor(message: string) {
    super(message);
    this.name = 'OscError';
  }
}

export type PacketHandler = (packet: Buffer, sender: Endpoint) => void;

const BIND_TROUBLE: Readonly<Record<string, string>> = {
  EADDRINUSE: 'another program is using that port; choose another',
  EACCES: 'this user may not open that port; choose one above 1023',
  EADDRNOTAVAIL: "that is not one of this computer's addresses",
};

export async function resolveEndpoint({ host, port }: Endpoint): Promise<Endpoint> {
  if (isIP(host)) return { host, port };
  if (isThisMachine(host)) return { host: LOOPBACK, port };
  try {
    return { host: (await lookup(host, { verbatim: false })).address, port };
  } catch {
    throw new OscError(`no computer called ${host} was found; check the name, or give its address`);
  }
}

/** A UDP port. It sends to addresses only, never to names, so a message leaves within the call. */
export class OscSocket {
  private open = true;

  private constructor(private readonly socket: Socket) {}

  /** Port 0 takes any free one. Throws `OscError`. */
  static async listen(endpoint: Endpoint, receive: PacketHandler): Promise<OscSocket> {
    const { host, port } = await resolveEndpoint(endpoint);
    const family = isIP(host);
    const socket = createSocket({
      type: family === 6 ? 'udp6' : 'udp4',
      lookup: (address, _options, found) => found(null, address, family),
    });
    try {
      const listening = once(socket, 'listening');
      socket.bind(port, host);
      await listening;
    } catch (error) {
      socket.close();
      const { code = '', message } = error as NodeJS.ErrnoException;
      throw new OscError(`cannot listen for OSC on ${describeEndpoint(endpoint)}: ${BIND_TROUBLE[code] ?? message}`);
    }
    // Windows reports here that an earlier packet found nobody listening, which is no fault in OSC.
    socket.on('error', () => undefined);
    socket.on('message', (packet, sender) => receive(packet, { host: sender.address, port: sender.port }));
    return new OscSocket(socket);
  }

  /** A socket for sending to this resolved endpoint, open to the network only if the endpoint lies there. */
  static towards({ host }: Endpoint, receive: PacketHandler): Promise<OscSocket> {
    const [own, any] = isIP(host) === 6 ? ['::1', '::'] : [LOOPBACK, '0.0.0.0'];
    return OscSocket.listen({ host: isThisMachine(host) ? own : any, port: 0 }, receive);
  }

  get port(): number {
    return this.socket.address().port;
  }

  /** Calls `unsent` if the system will not take the message. */
  send(to: Endpoint, message: OscMessage, unsent?: () => void): void {
    if (!this.open) return;
    try {
      this.socket.send(encodeMessage(message), to.port, to.host, (error) => {
        if (error) unsent?.();
      });
    } catch {
      unsent?.();
    }
  }

  /** Waits a turn, in which the last messages leave. */
  async close(): Promise<void> {
    if (!this.open) return;
    this.open = false;
    await new Promise(setImmediate);
    await new Promise<void>((closed) => this.socket.close(closed));
  }
}
