import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isThisMachine, parseEndpoint } from '../../../runtime/osc/endpoint.ts';
import { readInput } from '../../../runtime/osc/model-inputs.ts';
import { DEEPEST_BUNDLE, encodeMessage, type OscValue } from '../../../runtime/osc/packet.ts';
import { RATE_OF_ONE_SENDER } from '../../../runtime/osc/rate-limit.ts';
import { FURTHEST_TAG, LARGEST_PACKET, MOST_TAGGED, OscReceiver } from '../../../runtime/osc/receiver.ts';
import { mutationsOf } from '../../rig/mutations.ts';
import { bundle } from '../../rig/osc.ts';
import { modelOf } from '../../rig/rehearsal.ts';
import { SimulatedTime } from '../../rig/simulated-time.ts';

const message = (address: string, ...values: OscValue[]) => Buffer.from(encodeMessage({ address, values }));

function receiving(start = Date.UTC(2026, 0)) {
  const time = new SimulatedTime(start);
  const heard: string[] = [];
  const receiver = new OscReceiver(time, ({ address, values }) =>
    heard.push([Math.round(time.now() - start), address, ...values].join(' ')),
  );
  const receive = (packet: Buffer, port = 1) => receiver.receive(packet, { host: '127.0.0.1', port });
  return { time, start, heard, receive, dropped: receiver.dropped };
}

test.each([2026, 2040])('in %i a bundle waits for its time tag, and one that is due goes at once, in order', (year) => {
  const { time, start, heard, receive } = receiving(Date.UTC(year, 0));
  receive(bundle(start + 500, message('/late', 0.1), bundle(start + 700, message('/later'))));
  receive(bundle(undefined, message('/a', 1), message('B?get', '/é')));
  receive(bundle(start - 9000, message('/past')));
  time.pass(1000);
  expect(heard).toEqual(['0 /a 1', '0 B?get /é', '0 /past', '500 /late 0.1', '700 /later']);
});

test('time tags follow the calendar after the computer has slept', () => {
  const { time, start, heard, receive } = receiving();
  Object.assign(time, { calendarLead: () => 3_600_000 });
  receive(bundle(start + 3_600_500, message('/soon')));
  time.pass(1000);
  expect(heard).toEqual(['500 /soon']);
});

test('a flood is dropped and counted, while another sender is still heard', () => {
  const { time, heard, receive, dropped } = receiving();
  for (let count = 0; count < 3 * RATE_OF_ONE_SENDER; count++) receive(message('/flood'));
  receive(message('/tick'), 2);
  expect([heard.length, heard.at(-1), dropped.excess]).toEqual([
    RATE_OF_ONE_SENDER + 1,
    '0 /tick',
    2 * RATE_OF_ONE_SENDER,
  ]);
  time.pass(1000);
  receive(message('/again'));
  expect(heard.at(-1)).toBe('1000 /again');
});

test('each limit on size, depth and waiting holds', () => {
  const { start, heard, receive, dropped } = receiving();
  receive(message('/big', 'x'.repeat(LARGEST_PACKET)));
  receive(bundle(start + FURTHEST_TAG + 1000, message('/far')));
  for (let count = 0; count <= MOST_TAGGED; count++) receive(bundle(start + 1000, message('/soon')));
  receive(
    Array.from({ length: DEEPEST_BUNDLE + 1 }).reduce<Buffer>((inner) => bundle(undefined, inner), message('/deep')),
  );
  expect([heard, dropped]).toEqual([[], { excess: 3, malformed: 1 }]);
});

test('a damaged packet is heard or counted, and never throws', () => {
  const model = modelOf('input key: 0..127\ninput grid[,]: real\nmain = skip');
  const packets = [
    message('/grid/1', 2, 0.5, 'text'),
    bundle(undefined, message('/key', 60), bundle(1, message('A:get', '/x'))),
  ];
  const receiver = new OscReceiver(new SimulatedTime(), (heard) => readInput(model, heard));
  let port = 0;
  const property = fc.property(fc.oneof(...packets.map(mutationsOf)), (packet) =>
    receiver.receive(packet, { host: '127.0.0.1', port: port++ }),
  );
  fc.assert(property, { seed: 5, numRuns: 5000 });
  expect(receiver.dropped.malformed).toBeGreaterThan(2000);
});

test.each([
  ['/key', [59.6], { name: 'key', value: 60 }],
  ['/go', [], { name: 'go', value: true }],
  ['/go', [0], { name: 'go', value: false }],
  ['/chord', [60, 64.0], { name: 'chord', value: [60, 64] }],
  ['/grid/-1/2', [0.5], { name: 'grid[-1,2]', value: 0.5 }],
  ['/grid', [1, 2, 3], { name: 'grid[1,2]', value: 3 }],
  ['/période'.normalize('NFD'), [true], { name: 'période', value: 1 }],
  ['/key', ['sixty'], { refusal: 'key takes one number' }],
  ['/key', [Number.NaN], { refusal: 'key takes one number' }],
  ['/grid/1.5', [2, 3], { refusal: 'grid takes 2 whole-number indexes' }],
  ['/x', [1], { refusal: 'x is not an input, so it cannot be set' }],
  ['/constructor', [1], { refusal: 'there is no input constructor' }],
])('%s %j is read as %j', (address, values, reading) => {
  const model = modelOf(
    'input key, période: 0..127\ninput go: bool\ninput chord: set\ninput grid[,]: real\nvar x: int\nmain = skip',
  );
  expect(readInput(model, { address, values })).toEqual(reading);
});

test('an address is told from this machine by its text alone', () => {
  expect(['9000', 'studio:1', '[::1]:80', ':9', '70000', 'a b:1'].map(parseEndpoint)).toEqual([
    { host: '127.0.0.1', port: 9000 },
    { host: 'studio', port: 1 },
    { host: '::1', port: 80 },
    undefined,
    undefined,
    undefined,
  ]);
  const hosts = ['LOCALHOST', '127.9.0.1', '::1', '127.0.0.1.example', '127.0.0.256', '0.0.0.0', 'localhost.example'];
  expect(hosts.filter(isThisMachine)).toEqual(hosts.slice(0, 3));
});
