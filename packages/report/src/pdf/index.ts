import { withBrowser } from './launch.js';

export interface PdfOptions {
  /** The path of Chrome, Chromium or Edge. By default one is looked for. */
  readonly browser?: string;
}

/** Prints a report's HTML. If no browser can, it throws an error named `BrowserError`. */
export async function renderPdf(html: string, options: PdfOptions = {}): Promise<Uint8Array> {
  return withBrowser(async (browser) => {
    const page = await browser.newPage();
    await page.setContent(html, { timeout: 120_000 });
    const pdf = await page.pdf({
      preferCSSPageSize: true,
      printBackground: true,
      outline: true,
      timeout: 120_000,
    });
    // A browser that finds no system font prints blank pages and reports no error.
    if (!Buffer.from(pdf).includes('/Font'))
      throw new Error('it printed no text; install a font package');
    return pdf;
  }, options.browser);
}
