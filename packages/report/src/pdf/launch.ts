import type { Browser } from 'puppeteer-core';
import { findBrowsers, type Candidate } from './browsers.js';

/** No browser could do the job. */
export class BrowserError extends Error {
  override readonly name: string = 'BrowserError';
}

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

async function attempt<T>(candidate: Candidate, job: (browser: Browser) => Promise<T>): Promise<T> {
  const { launch } = await import('puppeteer-core');
  const release = (): void => candidate.release?.();
  process.once('exit', release);
  try {
    // Chromium refuses to start as root with its sandbox on. Everyone else keeps it.
    const args = [
      ...QUIET,
      '--font-render-hinting=none',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ];
    const browser = await launch({
      ...(await candidate.prepare()),
      args,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
    try {
      return await job(browser);
    } finally {
      await browser.close();
    }
  } finally {
    process.off('exit', release);
    release();
  }
}

/** Runs `job` in the first browser in which it succeeds. */
export async function withBrowser<T>(
  job: (browser: Browser) => Promise<T>,
  path?: string,
): Promise<T> {
  const failures: string[] = [];
  for (const candidate of findBrowsers(path)) {
    try {
      return await attempt(candidate, job);
    } catch (error) {
      failures.push(
        `${candidate.name}: ${(error as Error).message.replace(/\s+/g, ' ').slice(0, 240)}`,
      );
    }
  }
  throw new BrowserError(
    `No browser could print the PDF (${failures.join('; ') || 'none was found'}). ` +
      'Install Chrome, Chromium or Edge, or name one with --browser or FPOLICY_BROWSER. ' +
      'Or open report.html and print it, and pass --format html to skip this step.',
  );
}
