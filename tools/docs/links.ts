// Checks that a Markdown page's links lead to files, and to headings within them.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function readProse(path: string): string {
  return readFileSync(path, 'utf8').replace(/^```[^]*?^```$/gm, '');
}

/** The anchors that GitHub gives to a page's headings. */
function listAnchors(path: string): string[] {
  return [...readProse(path).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replace(/ /g, '-'),
  );
}

export function findBrokenLinks(page: string): string[] {
  const links = [...readProse(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
  return links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (!!anchor && !listAnchors(target).includes(anchor));
  });
}
