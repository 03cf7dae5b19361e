package org.vireo.display.tex;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.text.Words;

/** The commands that stand for a character or a word. */
final class Symbols {
    private static final Map<String, String> NAMED = Words.pairs("""
            TeX TeX LaTeX LaTeX LaTeXe LaTeX2e BibTeX BibTeX ldots ... dots ... cdots ... textellipsis ...
            textbackslash \\ backslash \\ textasciitilde ~ textasciicircum ^ textunderscore _ textbar | textless <
            textgreater > textendash – textemdash — textquotesingle ' textquotedbl " textbullet • textdegree °
            copyright © textcopyright © textregistered ® texttrademark ™ S § P ¶ dag † ddag ‡ pounds £ euro € slash /
            ss ß ae æ AE Æ oe œ OE Œ aa å AA Å o ø O Ø l ł L Ł i ı
            alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ
            nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ
            Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω
            le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ equiv ≡ sim ∼ propto ∝ ll ≪ gg ≫ times × div ÷ cdot ⋅ pm ± mp ∓
            circ ∘ ast * in ∈ notin ∉ subset ⊂ subseteq ⊆ supset ⊃ cup ∪ cap ∩ setminus ∖ emptyset ∅ forall ∀ exists ∃
            neg ¬ wedge ∧ land ∧ vee ∨ lor ∨ oplus ⊕ otimes ⊗ sum ∑ prod ∏ int ∫ partial ∂ nabla ∇ infty ∞ sqrt √
            to → rightarrow → gets ← leftarrow ← leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ mapsto ↦
            langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ mid | ell ℓ prime ′
            log log ln ln exp exp sin sin cos cos tan tan lim lim min min max max
            """);

    private static final String ACCENT_NAMES = "`'^~=.\"uvHrc";
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0307\u0308\u0306\u030c\u030b\u030a\u0327";

    private Symbols() {}

    static Optional<String> named(String command) {
        return Optional.ofNullable(NAMED.get(command));
    }

    static boolean isAccent(String command) {
        return command.length() == 1 && ACCENT_NAMES.contains(command);
    }

    static String accented(String accent, char letter) {
        return Normalizer.normalize("" + letter + ACCENTS.charAt(ACCENT_NAMES.indexOf(accent)), Normalizer.Form.NFC);
    }
}
