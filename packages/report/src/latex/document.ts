// Writes report.tex, which gathers the tables and figures.
import type { Figure, Heading } from '../html/render.js';
import type { Table } from '../tables/table.js';
import { chunks } from '../words/series.js';
import { typeset, withStandIns } from './text.js';

/** LaTeX stops with an error when too many floats wait for a place. */
const MOST_FLOATS = 16;

/** Where no browser printed the figure, the document still compiles. */
function figureFloat({ id, caption }: Figure): string {
  return [
    '\\begin{figure}[htbp]',
    '  \\centering',
    `  \\IfFileExists{figure-${id}.pdf}{\\includegraphics{figure-${id}.pdf}}{\\fbox{figure-${id}.pdf is missing}}`,
    `  \\caption{${typeset(caption)}}`,
    `  \\label{fig:${id}}`,
    '\\end{figure}',
  ].join('\n');
}

/** A document of every table and figure, from the files beside it and numbered as in the report. */
export function latexDocument(
  { title, author, description }: Heading,
  tables: Table[],
  figures: Figure[],
): string {
  const inputs = tables.map(({ id }) =>
    // A table among the inputs takes no number in the report.
    /^\d/.test(id)
      ? `\\input{table-${id}}`
      : `{\\renewcommand{\\thetable}{A}\\input{table-${id}}\\addtocounter{table}{-1}}`,
  );
  const floats = [inputs, figures.map(figureFloat)].flatMap((all) => chunks(all, MOST_FLOATS));
  return withStandIns(
    [
      '\\documentclass[a4paper]{article}',
      '\\usepackage[margin=18mm]{geometry}',
      '\\usepackage{booktabs,graphicx}',
      '\\setlength{\\belowcaptionskip}{6pt}',
      `\\title{${typeset(title)}}`,
      `\\author{${typeset(author ?? '')}}`,
      '\\date{}',
      '\\begin{document}',
      '\\maketitle',
      ...description.map((paragraph) => `${typeset(paragraph)}\n`),
      ...floats.flatMap((some) => [...some, '\\clearpage']),
      '\\end{document}',
      '',
    ].join('\n'),
  );
}
