package retrograde.web.paper;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The mathematical symbols that a printed sheet may use. Each takes no argument and does nothing but show itself. */
final class LatexSymbols {
    /** Each character is followed by the name of its command. */
    private static final String WITH_CHARACTERS = """
            αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho
            σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega
            ∅emptyset ∪cup ∩cap ∖setminus ∈in ∉notin ∋ni ⊆subseteq ⊂subset ⊇supseteq ⊃supset ⊊subsetneq ⊈nsubseteq ≤le ≥ge
            ≠ne ≡equiv ≈approx ∼sim ≅cong →to ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↦mapsto
            ¬neg ∧wedge ∨vee ∀forall ∃exists ·cdot ⋅cdot ×times ÷div ±pm ∘circ ∗ast ⋆star ★bigstar ⊕oplus ⊗otimes ⊙odot ∞infty
            ∑sum ∏prod ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⊢vdash ⊨models ⊥bot ⊤top ∣mid ′prime ⋯cdots ☐square
            ✓checkmark •bullet ℓell ∂partial △triangle ⊔sqcup ⊑sqsubseteq ≺prec ⪯preceq ↑uparrow ↓downarrow""";

    private static final String OTHERS = """
            varnothing vartheta varrho leq geq neq leqslant geqslant ll gg simeq nmid gets rightarrow longrightarrow
            Longrightarrow Longleftrightarrow hookrightarrow leadsto iff implies land lor lnot bigcup bigcap bigoplus
            bigotimes ldots dots vdots ddots dotsb dotsc dotsm colon quad qquad backslash lbrace rbrace lbrack rbrack vert Vert
            lvert rvert lVert rVert bmod max min sup inf lim log ln exp gcd det dim deg ker sin cos int not displaystyle
            textstyle dagger diamond Box sharp smallsetminus uplus succ succeq propto parallel triangleq""";

    private static final Map<String, String> BY_CHARACTER = byCharacter();
    private static final Set<String> NAMES = Stream.concat(
                    words(WITH_CHARACTERS).map(word -> word.substring(1)), words(OTHERS))
            .collect(Collectors.toSet());

    private LatexSymbols() {}

    private static Stream<String> words(String text) {
        return Stream.of(text.strip().split("\\s+", -1));
    }

    private static Map<String, String> byCharacter() {
        Map<String, String> symbols = new HashMap<>(Map.of("−", "-", "⧢", "\\sqcup\\mkern-6.5mu\\sqcup "));
        words(WITH_CHARACTERS).forEach(word -> symbols.put(word.substring(0, 1), "\\" + word.substring(1) + " "));
        for (String script : List.of("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱᵏᵐᴿ", "₀₁₂₃₄₅₆₇₈₉ᵢₙₖ", "ℕℤℚℝℂ𝔽𝔹")) {
            String form = script.startsWith("⁰") ? "{}^{%s}" : script.startsWith("₀") ? "{}_{%s}" : "\\mathbb{%s}";
            script.codePoints()
                    .mapToObj(Character::toString)
                    .forEach(letter -> symbols.put(
                            letter,
                            form.formatted(Normalizer.normalize(letter, Normalizer.Form.NFKC)
                                    .replace('−', '-'))));
        }
        return symbols;
    }

    static boolean has(String command) {
        return NAMES.contains(command);
    }

    /** For mathematics mode. */
    static Optional<String> forCharacter(String character) {
        return Optional.ofNullable(BY_CHARACTER.get(character));
    }
}
