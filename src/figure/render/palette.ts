import type { Colour } from '../../model/drawing.js';

/** The CSS colour of each named one, and of the page. */
export type Palette = (colour: Colour | 'paper') => string;

const SHADES: Readonly<Record<Colour | 'paper', string>> = {
  paper: '#ffffff',
  black: '#1c1e21',
  grey: '#6b7280',
  red: '#c62839',
  orange: '#d97706',
  yellow: '#b08c00',
  green: '#1f8a4c',
  teal: '#0e8a8f',
  blue: '#2563b0',
  purple: '#7c44b8',
  pink: '#c93d8b'
};

/** For white paper. */
export const PRINT: Palette = colour => SHADES[colour];

/** Follows the theme of the page, through the style sheet's variables. */
export const THEMED: Palette = colour => `var(--porism-figure-${colour}, ${SHADES[colour]})`;
