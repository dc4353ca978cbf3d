import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { LaunchOptions } from 'puppeteer-core';

/** A way to start a browser, and to clear up after it. */
export interface Candidate {
  readonly name: string;
  prepare(): Promise<LaunchOptions>;
  release?(): void;
}

const COMMANDS = [
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
];

function usualPlaces(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programs32 } = process.env;
  if (process.platform === 'win32') {
    const programs = [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ];
    return programs.flatMap((program) =>
      [PROGRAMFILES, programs32, LOCALAPPDATA].flatMap((root) =>
        root ? [join(root, program)] : [],
      ),
    );
  }
  const apps = ['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((app) =>
    ['/', homedir()].map((root) =>
      join(root, 'Applications', `${app}.app`, 'Contents', 'MacOS', app),
    ),
  );
  const folders = PATH.split(delimiter).filter(Boolean);
  const commands = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return process.platform === 'darwin' ? [...apps, ...commands] : commands;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const installed = (executablePath: string): Candidate => ({
  name: executablePath,
  prepare: async () => ({ executablePath }),
});

/** The Chromium of @sparticuz/chromium, with the libraries and fonts that a bare Linux lacks. */
function packaged(): Candidate {
  let folder: string | undefined;
  return {
    name: '@sparticuz/chromium',
    async prepare() {
      // Its own entry unpacks the libraries only on AWS Lambda. The version is pinned for this path.
      const entry = pathToFileURL(createRequire(import.meta.url).resolve('@sparticuz/chromium'));
      const { inflate }: { inflate(path: string): Promise<string> } = await import(
        new URL('../esm/lambdafs.js', entry).href
      );
      const archives = fileURLToPath(new URL('../../bin', entry));
      // It unpacks under fixed names in the temporary folder and trusts what it finds there, so it
      // is given a private one. `inflate` reads TMPDIR before it returns.
      const { TMPDIR } = process.env;
      const home = (process.env.TMPDIR = folder = mkdtempSync(join(tmpdir(), 'fpolicy-browser-')));
      const unpacking = ['chromium', 'fonts.tar', 'swiftshader.tar', 'al2023.tar'].map((name) =>
        inflate(join(archives, `${name}.br`)),
      );
      if (TMPDIR === undefined) delete process.env.TMPDIR;
      else process.env.TMPDIR = TMPDIR;
      const [executablePath] = await Promise.all(unpacking);
      const fonts =
        '<dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir><cachedir prefix="xdg">fonts</cachedir>';
      writeFileSync(join(home, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`);
      const env = {
        FONTCONFIG_FILE: join(home, 'fonts.conf'),
        XDG_CACHE_HOME: home,
        LD_LIBRARY_PATH: join(home, 'al2023', 'lib'),
      };
      return { executablePath, headless: 'shell', env: { ...process.env, ...env } };
    },
    release: () => folder && rmSync(folder, { recursive: true, force: true }),
  };
}

/** The browsers to try, in order. One that the user names is the only one. */
export function findBrowsers(named = process.env.FPOLICY_BROWSER): Candidate[] {
  if (named) return [installed(named)];
  const { PUPPETEER_EXECUTABLE_PATH = '', CHROME_PATH = '' } = process.env;
  const found = [PUPPETEER_EXECUTABLE_PATH, CHROME_PATH, ...usualPlaces()]
    .filter(isFile)
    .slice(0, 3);
  return [
    ...found.map(installed),
    ...(process.platform === 'linux' && process.arch === 'x64' ? [packaged()] : []),
  ];
}
