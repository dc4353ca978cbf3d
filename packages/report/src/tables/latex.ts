import type { Cell, Table } from './table.js';

const SPECIAL: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // After the \\ that ends a row, these two would be read as its arguments.
  '[': '{[}',
  '*': '{*}',
  ']': '{]}',
  λ: '$\\lambda$',
  μ: '$\\mu$',
  µ: '$\\mu$',
  β: '$\\beta$',
};

function escape(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\~^<>|[\]*λμµβ&%$#_{}]/g, (character) => SPECIAL[character] ?? `\\${character}`);
}

function latexCell({ text, aside, style, span = 1 }: Cell): string {
  const bold = style === 'best' || style === 'marked';
  const content =
    (bold ? `\\textbf{${escape(text)}}` : escape(text)) + (aside ? ` ${escape(aside)}` : '');
  return span > 1 ? `\\multicolumn{${span}}{c}{${content}}` : content;
}

/** A float that needs only the booktabs package. */
export function toLatex({ id, title, note, head, rows, labels }: Table): string {
  const lines = (block: Cell[][]): string[] =>
    block.map((row) => `    ${row.map(latexCell).join(' & ')} \\\\`);
  const columns = rows[0]?.length ?? head[0].length;
  return [
    '% Needs \\usepackage{booktabs}',
    '\\begin{table}[htbp]',
    columns > 6 ? '  \\centering\\footnotesize\\setlength{\\tabcolsep}{3pt}' : '  \\centering',
    `  \\caption{${escape(note ? `${title}. ${note.replace('shaded', 'bold')}` : title)}}`,
    `  \\label{tab:${id}}`,
    `  \\begin{tabular}{${'l'.repeat(labels)}${'r'.repeat(columns - labels)}}`,
    '    \\toprule',
    ...lines(head),
    '    \\midrule',
    ...lines(rows),
    '    \\bottomrule',
    '  \\end{tabular}',
    '\\end{table}',
    '',
  ].join('\n');
}
