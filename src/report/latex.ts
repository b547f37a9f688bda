import { texOf } from '../figure/render/tex.js';
import { oneLine, type Block, type ListItem, type Report } from './blocks.js';
import { runsOf } from './runs.js';

const pairs = (table: string): [string, string][] =>
  table
    .trim()
    .split(/\s+/)
    .map(entry => [entry[0], entry.slice(1)]);

const MATH = new Map(
  pairs(String.raw`
    ∡\measuredangle ∠\angle △\triangle ⟂\perp ⊥\perp ∥\parallel ∼\sim ≅\cong ≠\neq ≤\leq ≥\geq ≈\approx ≡\equiv
    ·\cdot ×\times ±\pm √\surd ∞\infty ⊙\odot ∩\cap ∈\in ⟨\langle ⟩\rangle →\to ⇒\Rightarrow ↦\mapsto ✓\checkmark
    −- == ++ << >> |\vert °{}^\circ ′{}' ½\tfrac12 ¼\tfrac14`)
);

const TEXT = new Map(
  pairs(String.raw`
    \\textbackslash{} {\{ }\} $\$ &\& #\# %\% _\_ ^\textasciicircum{} ~\textasciitilde{} [{[} ]{]}
    …\ldots{} —--- –-- ’' ‘' “'' ”'' "'' •\textbullet{}`)
);

const RAISED = /^[⁰¹²³⁴-⁹⁻]/;
/** A run of raised or of lowered characters, or any one character. */
const PIECE = /[⁰¹²³⁴-⁹⁻]+|[₀-₉ₐₑₒₓₕ-ₜᵢᵣᵤᵥⱼ]+|./gsu;
/** What both pdfLaTeX and XeLaTeX set in their default fonts. */
const TYPESETTABLE = /^[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ý]$/;

function mathOf(piece: string): string | undefined {
  if (RAISED.test(piece)) return `{}^{${piece.normalize('NFKD').replace(/−/g, '-')}}`;
  if (/^[₀-ₜᵢᵣᵤᵥⱼ]/.test(piece)) return `{}_{${piece.normalize('NFKD').replace(/\W/g, '?')}}`;
  const isText = TEXT.has(piece) || TYPESETTABLE.test(piece);
  return MATH.get(piece) ?? (isText ? undefined : texOf([{ text: piece }]).slice(1, -1));
}

function typeset(text: string, names: ReadonlySet<string>): string {
  let [written, inMath] = ['', false];
  for (const { text: run, isName } of runsOf(oneLine(text), names)) {
    for (const piece of run.match(PIECE) ?? []) {
      const math = isName && /^[A-Za-z\d]$/.test(piece) ? piece : mathOf(piece);
      if (inMath !== (math !== undefined)) written += '$';
      inMath = math !== undefined;
      written += math?.replace(/\\[a-z]+$/i, '$& ') ?? TEXT.get(piece) ?? piece;
    }
  }
  return inMath ? `${written}$` : written;
}

/** The body of a document. It needs amsmath and amssymb, which nbconvert loads. */
export function asLatex({ blocks, names }: Report): string {
  const known = new Set(names);
  const write = (text: string): string => typeset(text, known);
  const reasoned = ({ text, reason }: ListItem): string =>
    write(text) + (reason ? ` \\quad{\\small(${write(reason)})}` : '');

  function item(entry: ListItem): string {
    const lines = (entry.lines ?? []).map(line => `\\newline\\hspace*{1em}${reasoned(line)}`);
    return [`\\item${entry.label ? `[{${write(entry.label)}}]` : ''} \\mbox{}${reasoned(entry)}`, ...lines].join('\n');
  }

  function block(part: Block): string {
    if (part.kind === 'note') return `\\noindent{\\small ${write(part.text)}}`;
    if (part.kind === 'paragraph') {
      return `\\noindent ${part.lead ? `\\textbf{${write(part.lead)}} ` : ''}${write(part.text)}`;
    }
    const title = part.title ? [`\\noindent\\textbf{${write(part.title)}}\\nopagebreak`] : [];
    const open = '\\begin{itemize}\\setlength{\\itemsep}{0pt}\\raggedright';
    return [...title, open, ...part.items.map(item), '\\end{itemize}'].join('\n');
  }

  return `${blocks.map(block).join('\n\n\\smallskip\n')}\n`;
}

export const asLatexDocument = (report: Report): string =>
  `\\documentclass{article}\n\\usepackage{amsmath,amssymb}\n\\begin{document}\n${asLatex(report)}\\end{document}\n`;
