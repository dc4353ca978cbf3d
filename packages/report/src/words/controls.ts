// Keeps the control characters in users' text from acting on a terminal, a page or a file.

/**
 * Control characters but the tab and the line ending, the marks that reorder the text after them,
 * and what XML forbids.
 */
const CONTROLS = /(?![\t\n]|\r\n)[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/**
 * Writes each control character as an escape such as `\u001b`. Inside the double quotes of JSON
 * and YAML that still means the same character, so those are read back unchanged.
 */
export function showControls(text: string): string {
  return text.replace(
    CONTROLS,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
