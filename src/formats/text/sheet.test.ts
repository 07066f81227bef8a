import { csvParseRows } from 'd3';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { latexText, sheetToCsv, sheetToLatex } from './sheet';

describe('CSV', () => {
  const cellsOf = (row) => csvParseRows(sheetToCsv({ columns: row.map(() => 'x'), rows: [row] }))[1];

  it('keeps commas, quotes, line breaks and numbers', () => {
    expect(cellsOf(['L(3,2)', 'a "b"', 'c\nd', -1, undefined])).toEqual(['L(3,2)', 'a "b"', 'c\nd', '-1', '']);
  });

  it.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '\t1', '\r1', '＝1'])('keeps %j from being a formula', (text) => {
    expect(cellsOf([text, 0])[0]).toBe(`'${text}`);
  });

  it('does so after a semicolon too', () => {
    expect(cellsOf(['3A;=1', 0])[0]).toBe("3A;'=1");
  });

  it('changes any text by apostrophes only', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a1=+-@",; \t\r\n') });
    fc.assert(
      fc.property(fc.array(text, { minLength: 2 }), (row) => {
        expect(cellsOf(row).map((cell) => cell.replaceAll("'", ''))).toEqual(row);
      }),
      { seed: 1 },
    );
  });
});

describe('LaTeX', () => {
  it('prints commands as text', () => {
    expect(latexText('\\input{x} 5% &\n\n^^5c')).toBe(
      '\\textbackslash{}input\\{x\\} 5\\% \\& \\textasciicircum{}\\textasciicircum{}5c',
    );
    expect(latexText('(S4×S3)∩A7 ö ☃')).toBe('(S4$\\times$S3)$\\cap$A7 ö (U+2603)');
  });

  it('sets numbers to the right, and guards the start of a row', () => {
    const latex = sheetToLatex({
      columns: ['shape', 'dimension'],
      rows: [
        ['[3A]', 4],
        ['3C', undefined],
      ],
    });
    expect(latex).toContain('\\begin{longtable}{lr}');
    expect(latex).toContain('\n{[}3A] & 4 \\\\\n3C &  \\\\\n');
  });
});
