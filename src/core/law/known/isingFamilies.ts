import type { KnownTable } from './knownTable';

/**
 * The families of 2-generated algebras for the Ising law Φ(α, β), after Rehren and after McInroy and Shpectorov.
 * At (1/4, 1/32) they are the Norton-Sakuma algebras, in bases that also serve in characteristic 5.
 * The products are given up to the shift of each axis to the next.
 */
export const ISING_FAMILIES: readonly KnownTable[] = [
  {
    type: '2A',
    basis: 'a0 a1 r',
    products: { 'a0 a1': 'alpha/2 (a0 + a1 - r)', 'a0 r': 'alpha/2 (a0 + r - a1)', 'r r': 'r' },
  },
  { type: '2B', basis: 'a0 a1', products: {} },
  {
    type: '3A',
    basis: 'a0 a1 a2 z',
    products: {
      'a0 a1': '(alpha + beta)/2 (a0 + a1) + (alpha - beta)/2 a2 + z',
      'a0 z': 'alpha (3 alpha^2 + 3 alpha beta - beta - 1)/(4 - 8 alpha) a0',
      'z z': 'alpha (3 alpha^2 + 3 alpha beta - beta - 1)/(4 - 8 alpha) z',
    },
  },
  { type: '3C', basis: 'a0 a1 a2', products: { 'a0 a1': 'beta/2 (a0 + a1 - a2)' } },
  {
    type: '4A',
    basis: 'a0 a1 a2 a3 z',
    requires: ['alpha = 1/4'],
    products: {
      'a0 a1': '(1 + 4 beta)/8 (a0 + a1) + (1 - 4 beta)/8 (a2 + a3) + z',
      'a0 z': '(2 beta - 1)/8 a0',
      'z z': '(2 beta - 1)/8 z',
    },
  },
  {
    type: '4B',
    basis: 'a0 a1 a2 a3 r',
    requires: ['beta = alpha^2/2'],
    products: {
      'a0 a1': 'beta/2 (a0 + a1 - a2 - a3 + r)',
      'a0 a2': 'alpha/2 (a0 + a2 - r)',
      'a0 r': 'alpha/2 (a0 + r - a2)',
      'r r': 'r',
    },
  },
  {
    type: '4J',
    basis: 'a0 a1 a2 a3 z',
    requires: ['alpha = 2 beta'],
    products: { 'a0 a1': 'beta (a0 + a1 - z/2)', 'a0 z': 'beta (2 a0 - a1 - a3 + z)', 'z z': 'z' },
  },
  {
    type: '5A',
    basis: 'a0 a1 a2 a3 a4 w',
    requires: ['beta = (5 alpha - 1)/8'],
    products: {
      'a0 a1': 'beta/4 (3 a0 + 3 a1 - a2 - a3 - a4) + w',
      'a0 a2': 'beta/4 (3 a0 + 3 a2 - a1 - a3 - a4) - w',
      'a0 w': '(3 alpha + 1)/8 (beta/4 (a1 + a4 - a2 - a3) + w)',
      'w w': 'beta (7 - 3 alpha)(3 alpha + 1)/1024 (a0 + a1 + a2 + a3 + a4)',
    },
  },
  {
    type: '6A',
    basis: 'a0 a1 a2 a3 a4 a5 r z',
    requires: ['beta = alpha^2/(4 - 8 alpha)'],
    products: {
      'a0 a1': 'beta/2 (a0 + a1 - a2 - a3 - a4 - a5 + r + z)',
      'a0 a2': 'alpha/4 (a0 + a2 + ((3 alpha - 1) a4 - (5 alpha - 2)/2 z)/(2 alpha - 1))',
      'a0 a3': 'alpha/2 (a0 + a3 - r)',
      'a0 r': 'alpha/2 (a0 + r - a3)',
      'a0 z': 'alpha (3 alpha - 2)/(8 alpha - 4) (2 a0 - a2 - a4 + z)',
      'r r': 'r',
      'z z': '(alpha + 2)(3 alpha - 2)/(8 alpha - 4) z',
    },
  },
  {
    type: '6J',
    basis: 'a0 a1 a2 a3 a4 a5 r z',
    requires: ['alpha = 2 beta'],
    products: {
      'a0 a1': 'beta (a0 + a1 - z/2)',
      'a0 a2': 'beta/2 (a0 + a2 - a4)',
      'a0 a3': 'beta (a0 + a3 - r)',
      'a0 r': 'beta (a0 + r - a3)',
      'a0 z': 'beta (2 a0 - a1 - a5 + z)',
      'r r': 'r',
      'r z': 'beta r',
      'z z': '(beta + 1) z - beta r',
    },
  },
];
