import { fromBuffer, type OscArgInput, type OscArgOutputOrArray, toBuffer } from 'osc-min';
import type { Milliseconds } from '../clock/time.ts';

export type OscValue = number | boolean | string;

export interface OscMessage {
  address: string;
  values: readonly OscValue[];
}

export interface ReceivedMessage extends OscMessage {
  /** Its bundle's time tag; absent for "at once". */
  time?: Milliseconds;
}

export const DEEPEST_BUNDLE = 8;

const SLASH = 0x2f;
const BUNDLE = Buffer.from('#bundle\0');
const SECONDS_FROM_1900_TO_1970 = 2_208_988_800;
const LARGEST_INT = 2 ** 31 - 1;

/** The messages of a packet, in order. Throws if any part of it is malformed. */
export function decodePacket(packet: Buffer, time?: Milliseconds, depth = 0): ReceivedMessage[] {
  if (!packet.subarray(0, BUNDLE.length).equals(BUNDLE)) return [{ ...decodeMessage(packet), time }];
  if (depth >= DEEPEST_BUNDLE) throw new Error('bundles are nested too deeply');
  const seconds = packet.readUInt32BE(8);
  // Time tags start again from 0 in 2036, so small ones belong to the next era.
  const era = seconds < 2 ** 31 ? 2 ** 32 : 0;
  const tagged = (seconds + era - SECONDS_FROM_1900_TO_1970 + packet.readUInt32BE(12) / 2 ** 32) * 1000;
  const messages: ReceivedMessage[] = [];
  for (let position = 16; position < packet.length; ) {
    const end = position + 4 + packet.readUInt32BE(position);
    if (end > packet.length) throw new Error('an element runs past the end of its bundle');
    messages.push(...decodePacket(packet.subarray(position + 4, end), seconds === 0 ? time : tagged, depth + 1));
    position = end;
  }
  return messages;
}

/** osc-min wants a leading slash, which Minuit's addresses lack, so it is shown a copy that has one. */
function decodeMessage(packet: Buffer): OscMessage {
  if (!(packet[0] > 0x20) || packet[0] === BUNDLE[0]) throw new Error('there is no address');
  const copy = Uint8Array.from(packet);
  copy[0] = SLASH;
  const message = fromBuffer(copy);
  if (message.oscType !== 'message') throw new Error('there is no message');
  return { address: packet.toString('utf8', 0, packet.indexOf(0)), values: message.args.flatMap(plainValues) };
}

function plainValues(argument: OscArgOutputOrArray): OscValue[] {
  if (argument.type === 'array') return argument.value.flatMap(plainValues);
  if (argument.type === 'bang' || argument.type === 'null') return [];
  if (argument.type === 'bigint') return [Number(argument.value)];
  if (argument.type === 'float') return [shortestDecimal(argument.value)];
  return typeof argument.value === 'object' ? [`(${argument.type})`] : [argument.value];
}

/** A 32-bit 0.1 is 0.10000000149…; whoever sent it meant 0.1. */
function shortestDecimal(float: number): number {
  const short = Number(float.toPrecision(7));
  return Math.fround(short) === float && !Number.isInteger(float) ? short : float;
}

/** Whole numbers go as ints and truth values as 1 and 0, which every receiver understands. */
export function encodeMessage({ address, values }: OscMessage): Uint8Array {
  const args = values.map((value): OscArgInput => {
    if (typeof value === 'string') return { type: 'string', value };
    const number = Number(value);
    return { type: Number.isInteger(number) && Math.abs(number) <= LARGEST_INT ? 'integer' : 'float', value: number };
  });
  const { buffer, byteOffset, byteLength } = toBuffer({ address, args });
  return new Uint8Array(buffer, byteOffset, byteLength);
}
