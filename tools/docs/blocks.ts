import { readFileSync } from 'node:fs';

/** A fenced block of a Markdown page. Words after the language are its `tag`: a file name, or `output`. */
export interface Block {
  readonly language: string;
  readonly tag: string;
  readonly code: string;
}

export function blocksOf(path: string): Block[] {
  const fences = readFileSync(path, 'utf8').matchAll(/^```(\w*) ?(.*)\n([^]*?)^```$/gm);
  return [...fences].map(([, language, tag, code]) => ({ language, tag, code }));
}

/** What an example promises to print: the comment after each of its `console.log` calls. */
export function promisedBy({ code }: Block): string[] {
  return [...code.matchAll(/^\s*console\.log\(.*\); \/\/ (.*)$/gm)].map(([, output]) => output);
}
