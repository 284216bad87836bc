import type { ChannelMessage } from '../../runtime/midi/message.ts';
import { isThisMachine } from '../../runtime/osc/endpoint.ts';
import type { OscSettings } from '../../runtime/osc/settings.ts';
import { OscSocket, resolveEndpoint } from '../../runtime/osc/socket.ts';
import { midiAsOsc } from '../../runtime/performance/osc-commands.ts';

/** Ends the notes that an engine had started over OSC when it died. */
export async function releaseOverOsc(
  releases: readonly ChannelMessage[],
  { send, network }: OscSettings,
): Promise<void> {
  if (releases.length === 0 || !send || !(network || isThisMachine(send.host))) return;
  const target = await resolveEndpoint(send);
  const socket = await OscSocket.towards(target, () => undefined);
  for (const message of releases.flatMap((release) => midiAsOsc(release) ?? [])) socket.send(target, message);
  await socket.close();
}
