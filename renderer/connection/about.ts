import type { About } from '../../host/protocol/core.ts';
import { request } from './connection.ts';

export const about: About = { version: '', platform: '', desktop: false };

export async function loadAbout(): Promise<void> {
  Object.assign(about, await request('host/about', {}));
}
