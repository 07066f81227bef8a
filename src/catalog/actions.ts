/** A group that acts by conjugation on some classes of its involutions, each of which is its own τ. */
export interface CatalogueAction {
  /** Links and stored results hold it, and the numbering of the axes that the generators give: neither may change. */
  readonly id: string;
  readonly group: string;
  /** Of the group as it acts on the axes; for display. */
  readonly order: number;
  readonly axes: string;
  readonly generators: readonly string[];
  /** One from each class. The identity gives an axis that the group fixes. */
  readonly involutions: readonly string[];
}

const GROUPS = {
  S3xS3: { order: 36, generators: ['(1,2)(4,5,6)', '(1,2,3)(4,5)'] },
  S4: { order: 24, generators: ['(1,2)', '(1,2,3,4)'] },
  A5: { order: 60, generators: ['(1,2,3)', '(1,2,3,4,5)'] },
  S5: { order: 120, generators: ['(1,2)', '(1,2,3,4,5)'] },
  'L3(2)': { order: 168, generators: ['(1,2,3,4,5,6,7)', '(1,2)(3,6)'] },
  A6: { order: 360, generators: ['(1,2,3)', '(2,3,4,5,6)'] },
  S6: { order: 720, generators: ['(1,2)', '(1,2,3,4,5,6)'] },
  '3.S6': {
    order: 2160,
    generators: [
      '(1,7,15,18,6,11)(2,9,13,17,4,10)(3,8,14,16,5,12)',
      '(1,12,9,13,18,5)(2,11,7,15,16,4)(3,10,8,14,17,6)',
      '(1,2)(4,12,9,16)(5,11,7,18)(6,10,8,17)(13,15)',
    ],
  },
  '(S4xS3)&A7': { order: 72, generators: ['(1,2)(5,6)', '(1,2,3,4)(5,6)', '(5,6,7)'] },
  'L2(11)': { order: 660, generators: ['(3,11,5)(4,7,9)(6,8,10)', '(1,5)(2,4)(3,10)(7,11)'] },
  'L3(3)': { order: 5616, generators: ['(5,8,11)(6,9,12)(7,10,13)', '(1,2,5)(3,8,7)(4,11,6)(9,10,13)'] },
  '(S5xS3)&A8': { order: 360, generators: ['(1,2)(6,7)', '(1,2,3,4,5)(6,7,8)'] },
  A7: { order: 2520, generators: ['(1,2,3)', '(1,2,3,4,5,6,7)'] },
  M11: { order: 7920, generators: ['(1,2,3,4,5,6,7,8,9,10,11)', '(3,7,11,8)(4,10,5,6)'] },
  // D8, which acts on its five involutions as V4.
  V4: { order: 4, generators: ['(1,2)', '(1,3)(2,4)'] },
};

function action(group: keyof typeof GROUPS, axes: string, involutions: readonly string[]): CatalogueAction {
  return { id: `${group}-${axes}`, group, axes, ...GROUPS[group], involutions };
}

/** The 22 actions in McInroy and Shpectorov's table, and two larger ones. */
export const CATALOGUE: readonly CatalogueAction[] = [
  action('S3xS3', '3+3', ['(1,2)', '(4,5)']),
  action('S3xS3', '3+9', ['(1,2)', '(1,2)(4,5)']),
  action('S3xS3', '3+3+9', ['(1,2)', '(4,5)', '(1,2)(4,5)']),
  action('S4', '6', ['(1,2)']),
  action('S4', '6+3', ['(1,2)', '(1,2)(3,4)']),
  action('A5', '15', ['(1,2)(3,4)']),
  action('S5', '10', ['(1,2)']),
  action('S5', '10+15', ['(1,2)', '(1,2)(3,4)']),
  action('L3(2)', '21', ['(1,2)(3,6)']),
  action('A6', '45', ['(1,2)(3,4)']),
  action('S6', '15', ['(1,2)']),
  action('S6', '15+15', ['(1,2)', '(1,2)(3,4)(5,6)']),
  action('S6', '15+45', ['(1,2)', '(1,2)(3,4)']),
  action('S6', '15+15+45', ['(1,2)', '(1,2)(3,4)(5,6)', '(1,2)(3,4)']),
  action('3.S6', '45', ['(1,2)(5,6)(8,9)(11,12)(13,18)(14,17)(15,16)']),
  action('3.S6', '45+45', ['(1,2)(5,6)(8,9)(11,12)(13,18)(14,17)(15,16)', '(7,10)(8,11)(9,12)(13,18)(14,16)(15,17)']),
  action('(S4xS3)&A7', '18', ['(1,2)(5,6)']),
  action('(S4xS3)&A7', '18+3', ['(1,2)(5,6)', '(1,2)(3,4)']),
  action('L2(11)', '55', ['(3,6)(5,8)(7,9)(10,11)']),
  action('L3(3)', '117', ['(6,7)(8,11)(9,13)(10,12)']),
  action('(S5xS3)&A8', '30', ['(1,2)(6,7)']),
  action('(S5xS3)&A8', '15+30', ['(1,2)(3,4)', '(1,2)(6,7)']),
  action('A7', '105', ['(1,2)(3,4)']),
  action('M11', '165', ['(3,11)(4,5)(6,10)(7,8)']),
];

/** Actions that are no union of classes of involutions of the group itself. */
export const EXAMPLES: readonly CatalogueAction[] = [
  action('V4', '2+2+1', ['(1,2)', '(1,3)(2,4)', '(1,2)(3,4)']),
  action('S4', '1+3+6', ['()', '(1,2)(3,4)', '(1,2)']),
];

export const ACTIONS = [...CATALOGUE, ...EXAMPLES];

export const numberOfAxes = ({ axes }: CatalogueAction) => axes.split('+').reduce((sum, size) => sum + Number(size), 0);
