import * as z from 'zod';
import { NO_PARAMS } from '../server/requests.ts';
import type { Host } from '../server/service.ts';

const TOPIC = 'preferences';
const PREFERENCES = z.record(z.string(), z.unknown());

export default function serve(host: Host): void {
  host.handle('preferences/read', NO_PARAMS, () => host.settings.read(TOPIC, PREFERENCES) ?? {});

  host.handle('preferences/write', z.object({ key: z.string(), value: z.unknown() }), async ({ key, value }) => {
    await host.settings.update(TOPIC, PREFERENCES, (preferences) => ({ ...preferences, [key]: value }));
    return null;
  });
}
