import { NTCC_MESSAGES } from '../../compiler/antescofo/building/builder.ts';
import { systemTime } from '../../runtime/clock/system-time.ts';
import type { Endpoint } from '../../runtime/osc/endpoint.ts';
import { type MinuitNode, MinuitServer } from '../../runtime/osc/minuit-server.ts';
import type { OscMessage } from '../../runtime/osc/packet.ts';
import { OscReceiver } from '../../runtime/osc/receiver.ts';
import { OscError, OscSocket } from '../../runtime/osc/socket.ts';
import type { Built } from '../protocol/score.ts';
import { Refusal } from '../refusal.ts';
import type { LiveBuild } from './live-build.ts';

export interface BuildServer {
  port: number;
  close(): Promise<void>;
}

function findNode(build: LiveBuild, [root, name, deeper]: readonly string[]): MinuitNode | undefined {
  if (root === undefined) return { children: ['ntcc'], attributes: {} };
  if (root !== 'ntcc' || deeper !== undefined) return undefined;
  if (name === undefined) return { children: [...Object.keys(NTCC_MESSAGES), 'complete', 'messages'], attributes: {} };
  if (name === 'complete')
    return { attributes: { value: [Number(build.complete)], type: ['boolean'], service: ['return'] } };
  if (name === 'messages') return { attributes: { value: [build.messages], type: ['integer'], service: ['return'] } };
  if (!Object.hasOwn(NTCC_MESSAGES, name)) return undefined;
  const description = [`Takes ${NTCC_MESSAGES[name as keyof typeof NTCC_MESSAGES]}`];
  return { attributes: { value: [], type: ['array'], service: ['message'], description } };
}

/** Feeds a build from a UDP port. Minuit's answers go back to whoever asked, on `answerPort` if there is one. */
export async function serveBuild(
  build: LiveBuild,
  { answerPort, ...endpoint }: Endpoint & { answerPort?: number },
  taken: (entry: Built['recent'][number]) => void,
): Promise<BuildServer> {
  const minuit = new MinuitServer('talea', (path) => findNode(build, path));
  const receiver = new OscReceiver(systemTime, (message: OscMessage, sender: Endpoint) => {
    if (minuit.answer(message, (answer) => socket.send({ ...sender, port: answerPort ?? sender.port }, answer))) return;
    const entry = build.take([
      message.address,
      ...message.values.map((value) => (typeof value === 'boolean' ? Number(value) : value)),
    ]);
    minuit.announce();
    if (entry) taken(entry);
  });
  const socket = await OscSocket.listen(endpoint, (packet, sender) => receiver.receive(packet, sender)).catch(
    (error) => {
      throw error instanceof OscError ? new Refusal(error.message) : error;
    },
  );
  return {
    port: socket.port,
    close(): Promise<void> {
      receiver.close();
      return socket.close();
    },
  };
}
