import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { Settings } from '../../host/settings/settings.ts';
import { scratchFolder } from '../peers/talea.ts';

test.each([
  ['mistyped', '{"format": "talea-settings", "version": 1, "value": 1,}'],
  ['newer', '{"format": "talea-settings", "version": 2, "value": 1}'],
])('%s settings are passed over, and kept when new ones are written', async (_, text) => {
  const folder = scratchFolder({ 'count.json': text });
  const settings = new Settings(folder);
  for (let time = 0; time < 2; time++) await settings.update('count', z.number(), (count = 10) => count + 1);
  expect(settings.read('count', z.number())).toBe(12);
  expect(readFileSync(join(folder, 'count.json.unread'), 'utf8')).toBe(text);
});
