// Mathematical signs and LaTeX's names for them, for reading a task's `$…$` and for writing LaTeX.

const GREEK =
  'α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ι iota κ kappa ' +
  'λ lambda μ mu ν nu ξ xi π pi ρ rho ς varsigma σ sigma τ tau υ upsilon φ varphi ϕ phi χ chi ' +
  'ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega';
const OPERATORS =
  '∪ cup ∩ cap ∖ setminus ∘ circ · cdot ⋅ cdot × times ÷ div ± pm ∧ wedge ∧ land ∨ vee ∨ lor ⊕ oplus';
const RELATIONS =
  '∈ in ∉ notin ∋ ni ⊂ subset ⊆ subseteq ⊊ subsetneq ⊃ supset ⊇ supseteq ≤ leq ≤ le ≥ geq ≥ ge ' +
  '≠ neq ≠ ne ≡ equiv ∼ sim ≈ approx ∣ mid ∤ nmid ⊢ vdash → rightarrow → to ← leftarrow ↔ leftrightarrow ' +
  '⇒ Rightarrow ⇐ Leftarrow ⇔ Leftrightarrow ↦ mapsto';
const OTHERS =
  '∅ emptyset ∅ varnothing ∗ ast ∗ star ∂ partial ¬ neg ¬ lnot ∀ forall ∃ exists ∞ infty … ldots … dots ⋯ cdots ' +
  '⟨ langle ⟩ rangle ⌊ lfloor ⌋ rfloor ⌈ lceil ⌉ rceil ↑ uparrow ↓ downarrow ⊥ bot ⊤ top ℓ ell ' +
  '✓ checkmark ✗ times ▲ blacktriangle □ square ⏎ hookleftarrow';

/** @type {(list: string) => [sign: string, name: string][]} */
const pairs = (list) => Array.from(list.matchAll(/(\S+) (\w+)/g), ([, sign, name]) => [sign, name]);
const ALL = [GREEK, OPERATORS, RELATIONS, OTHERS].flatMap(pairs);

/** The first of a sign's names is the one that is written. */
export const NAME_OF = new Map(ALL.toReversed());
export const SIGN_OF = new Map(ALL.toReversed().map(([sign, name]) => [name, sign]));
/** Those with room on both sides. */
export const SPACED = new Set([
  ...'=<>+',
  ...[OPERATORS, RELATIONS].flatMap(pairs).map(([it]) => it),
]);
export const NUMBER_SETS = { N: 'ℕ', Z: 'ℤ', Q: 'ℚ', R: 'ℝ' };
