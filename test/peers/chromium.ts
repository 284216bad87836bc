import { join } from 'node:path';
import { findProgram, isProgram, missingPeer } from './programs.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
  join(process.env['PROGRAMFILES(X86)'] ?? '', 'Microsoft/Edge/Application/msedge.exe'),
];

/** The `executablePath` for Playwright. */
export function findChromium(): string | undefined {
  return process.env.CHROMIUM || NAMES.map(findProgram).find(Boolean) || PLACES.find(isProgram);
}

/** For `describe.skipIf(lacksChromium())`. */
export function lacksChromium(): boolean {
  return !findChromium() && missingPeer('Chromium', 'apt-get install chromium, or set CHROMIUM to a Chrome program');
}
