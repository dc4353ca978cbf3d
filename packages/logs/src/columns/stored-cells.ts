// The cells of one column, joined in blocks of UTF-8, which take a fifth of the memory of single strings.

const ROWS_PER_BLOCK = 4096;

export interface StoredCells {
  add(cell: string): void;
  /** Gives each block as one text, in which \0 follows every cell, with the number of its first row. */
  eachBlock(visit: (text: string, firstRow: number) => void): void;
}

export function storeCells(): StoredCells {
  const blocks: Uint8Array[] = [];
  let last: string[] = [];
  return {
    add(cell) {
      if (last.push(cell) < ROWS_PER_BLOCK) return;
      blocks.push(new TextEncoder().encode(`${last.join('\0')}\0`));
      last = [];
    },
    eachBlock(visit) {
      blocks.forEach((block, i) => visit(new TextDecoder().decode(block), i * ROWS_PER_BLOCK));
      if (last.length > 0) visit(`${last.join('\0')}\0`, blocks.length * ROWS_PER_BLOCK);
    },
  };
}
