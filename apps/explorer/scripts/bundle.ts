// Builds the page as one file: its worker is a string inside its script, and that is inline.
import { build } from 'esbuild';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

async function bundle(entry: string, define: Record<string, string> = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
    define,
  });
  return outputFiles[0].text;
}

const worker = await bundle('src/worker/main.ts');
const script = await bundle('src/page/main.ts', { WORKER_SOURCE: JSON.stringify(worker) });
const style = await bundle('assets/page.css');
// esbuild escapes </script, but an HTML parser also treats <!-- in a script specially.
if (script.includes('<!--')) throw new Error('The script holds <!--, so it cannot be inline.');
const page = readFileSync('assets/page.html', 'utf8')
  .replace('<!-- style -->', () => `<style>${style}</style>`)
  .replace('<!-- script -->', () => `<script>${script}</script>`);
mkdirSync('dist', { recursive: true });
writeFileSync('dist/explorer.html', page);
