import * as z from 'zod';
import { CLOCK_SOURCES } from '../../runtime/clock/time.ts';
import { MINUIT_NAME, NO_OSC } from '../../runtime/osc/settings.ts';
import type { DeviceSettings } from '../protocol/devices.ts';

export const TOPIC = 'devices';

export const NO_DEVICES: DeviceSettings = { routes: [], clock: 'internal', osc: NO_OSC };

const NAME = z
  .string()
  .min(1)
  .max(256)
  .regex(/^[^\0]*$/);
const ENDPOINT = z.object({ host: NAME, port: z.int().min(1).max(65_535) }).optional();

export const DEVICE_SETTINGS: z.ZodType<DeviceSettings> = z.object({
  routes: z
    .array(z.object({ port: NAME, direction: z.enum(['in', 'out']), name: NAME, virtual: z.boolean().optional() }))
    .max(1024),
  clock: z.enum(CLOCK_SOURCES),
  osc: z.object({
    listen: ENDPOINT,
    send: ENDPOINT,
    sendNotes: z.boolean(),
    network: z.boolean(),
    name: z.string().regex(MINUIT_NAME),
    answer: ENDPOINT,
    remote: ENDPOINT,
    bindings: z.array(z.object({ input: NAME, path: NAME })).max(256),
  }),
});
