import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath } from './processes.mjs';

export const HOW_TO_GET_A_BROWSER =
  'Install Chromium, Chrome or Edge (on Debian: apt-get install chromium), or set CHROMIUM_PATH to one.';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];

const USUAL_PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((folder) => [
      join(folder, 'Google/Chrome/Application/chrome.exe'),
      join(folder, 'Microsoft/Edge/Application/msedge.exe'),
    ]),
];

/** The path of a browser that Playwright can drive, if there is one. */
export function findChromium() {
  const named = process.env.CHROMIUM_PATH;
  const candidates = named ? [named] : [...COMMANDS.map(findOnPath), ...USUAL_PLACES];
  return candidates.find((path) => path && existsSync(path));
}

/** A headless browser that can reach this computer only. */
export async function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`No browser was found. ${HOW_TO_GET_A_BROWSER}`);
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
    ],
  });
}
