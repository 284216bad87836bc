import { version } from '../../package.json';
import { NO_PARAMS } from './requests.ts';
import type { Host } from './service.ts';

export default function serve(host: Host): void {
  host.handle('host/about', NO_PARAMS, () => ({
    version,
    platform: process.platform,
    desktop: host.desktop !== undefined,
  }));
}
