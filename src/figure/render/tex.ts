/** Labels as TeX mathematics. Whatever a label holds is printed, and nothing in it is obeyed. */
import type { Label } from '../../model/drawing.js';

const COMMANDS = `α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa
  λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega Γ Gamma
  Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega ℓ ell ∠ angle △ triangle · cdot × times
  ± pm ≤ le ≥ ge ≠ ne ≈ approx … ldots ∞ infty √ surd ∥ parallel ⟂ perp ⊥ perp \\ backslash ~ sim ^ wedge`;

const SYMBOLS = new Map<string, string>([
  ...[...COMMANDS.matchAll(/(\S) (\w+)/g)].map(([, symbol, name]) => [symbol, `\\${name} `] as const),
  ...[...'ΑΒΕΖΗΙΚΜΝΟΡΤΧο'].map((letter, i) => [letter, 'ABEZHIKMNOPTXo'[i]] as const),
  ...[...'#$%&_{} '].map(special => [special, `\\${special}`] as const),
  ['′', '{}^\\prime '],
  ["'", '{}^\\prime '],
  ['°', '{}^\\circ '],
  ['²', '{}^2'],
  ['−', '-'],
  ['"', '\\mbox{\\texttt{\\char34}}']
]);

const ACCENTS = new Map(
  Object.entries({ grave: 0, acute: 1, hat: 2, tilde: 3, bar: 4, breve: 6, dot: 7, ddot: 8, check: 12 }).map(
    ([name, offset]) => [String.fromCharCode(0x300 + offset), name]
  )
);

function characterOf(character: string): string {
  const known = SYMBOLS.get(character) ?? (/[!-~]/.test(character) ? character : undefined);
  if (known) return known;
  const [base, accent, ...more] = character.normalize('NFD');
  if (ACCENTS.has(accent) && more.length === 0) return `\\${ACCENTS.get(accent)}{${characterOf(base)}}`;
  // pdfLaTeX stops at a character that its fonts lack, so the character is named instead.
  return `\\mbox{\\tiny[U+${character.codePointAt(0)?.toString(16).toUpperCase()}]}`;
}

export function texOf(label: Label): string {
  const runs = label.map(({ text, subscript }) => {
    const written = [...text.normalize()].map(characterOf).join('');
    return subscript ? `_{${written}}` : written;
  });
  // A subscript needs something of its own to hang from.
  return `$${runs.map((run, i) => (label[i].subscript && (i === 0 || label[i - 1].subscript) ? `{}${run}` : run)).join('')}$`;
}
