package org.vireo.display.man.roff;

import java.text.Normalizer;
import java.util.Map;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Words;

/** The characters that have names. Double quotes and the hyphen are plain ASCII, as in elvis. */
final class SpecialCharacters {
    private static final Map<String, String> NAMED = Words.pairs("""
            lq " rq " dq " aq ' oq ‘ cq ’ Bq „ bq ‚ Fo « Fc » fo ‹ fc › r! ¡ r? ¿ hy - \\- - em — en – ru _ ul _ rn ‾
            lB [ rB ] lC { rC } la ⟨ ra ⟩ bv | ba | or | br │ bb ¦ sl / rs \\ ha ^ ti ~ at @ sh # Do $ ga ` aa ´
            a" ˝ a- ¯ a. ˙ a^ ^ ab ˘ ac ¸ ad ¨ ah ˇ ao ˚ a~ ~ ho ˛ lt ⎧ lk ⎨ lb ⎩ rt ⎫ rk ⎬ rb ⎭ lc ⌈ rc ⌉ lf ⌊ rf ⌋
            bu • ci ○ sq □ lz ◊ dg † dd ‡ ps ¶ sc § lh ☜ rh ☞ CR ↵ OK ✓ co © rg ® tm ™ CL ♣ SP ♠ HE ♥ DI ♦
            ct ¢ eu € Eu € Ye ¥ Po £ Cs ¤ Fn ƒ de ° %0 ‰ fm ′ sd ″ mc µ Of ª Om º
            <- ← -> → <> ↔ da ↓ ua ↑ va ↕ lA ⇐ rA ⇒ hA ⇔ dA ⇓ uA ⇑ vA ⇕ an ⎯
            AN ∧ OR ∨ no ¬ tno ¬ te ∃ fa ∀ st ∋ 3d ∴ tf ∴ 12 ½ 14 ¼ 34 ¾ 18 ⅛ 38 ⅜ 58 ⅝ 78 ⅞ S1 ¹ S2 ² S3 ³
            pl + mi − -+ ∓ +- ± t+- ± pc · md ⋅ mu × tmu × c* ⊗ c+ ⊕ di ÷ tdi ÷ f/ ⁄ ** ∗ <= ≤ >= ≥ << ≪ >> ≫
            eq = != ≠ == ≡ ne ≢ =~ ≅ |= ≃ ap ∼ ~~ ≈ ~= ≈ pt ∝ es ∅ mo ∈ nm ∉ sb ⊂ nb ⊄ sp ⊃ nc ⊅ ib ⊆ ip ⊇ ca ∩ cu ∪
            /_ ∠ pp ⊥ is ∫ integral ∫ sum ∑ product ∏ coproduct ∐ gr ∇ sr √ sqrt √ if ∞ Ah ℵ Im ℑ Re ℜ wp ℘ pd ∂
            -h ℏ hbar ℏ ts ς +h ϑ +f φ +p ϖ +e ϵ ff ff fi fi fl fl Fi ffi Fl ffl
            -D Ð Sd ð TP Þ Tp þ ss ß /L Ł /l ł /O Ø /o ø AE Æ ae æ OE Œ oe œ IJ Ĳ ij ĳ .i ı .j ȷ
            parenlefttp ⎛ parenleftex ⎜ parenleftbt ⎝ parenrighttp ⎞ parenrightex ⎟ parenrightbt ⎠
            bracketlefttp ⎡ bracketleftex ⎢ bracketleftbt ⎣ bracketrighttp ⎤ bracketrightex ⎥ bracketrightbt ⎦
            bracelefttp ⎧ braceleftmid ⎨ braceleftbt ⎩ bracerighttp ⎫ bracerightmid ⎬ bracerightbt ⎭
            braceex ⎪ braceleftex ⎪ bracerightex ⎪
            """);

    private static final String GREEK_NAMES = "abgdezyhiklmncoprstufxqwABGDEZYHIKLMNCOPRSTUFXQW";
    private static final String GREEK = "αβγδεζηθικλμνξοπρστυϕχψωΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";
    private static final String ACCENT_NAMES = "`'^~:ov,";
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0308\u030a\u030c\u0327";
    private static final int LONGEST_NAME = 40;

    private SpecialCharacters() {}

    /** What a name stands for; empty if it is unknown. */
    static String named(String name) {
        String known = NAMED.get(name);
        if (known != null) {
            return known;
        }
        if (name.length() == 2) {
            return letter(name.charAt(0), name.charAt(1));
        }
        if (name.length() > LONGEST_NAME) {
            return "";
        }
        if (name.startsWith("char")) {
            return numbered(name.substring("char".length()), 10);
        }
        StringBuilder parts = new StringBuilder();
        if (name.startsWith("u")) {
            for (String part : name.substring(1).split("_", -1)) {
                parts.append(numbered(part, 16));
            }
        }
        return Normalizer.normalize(parts, Normalizer.Form.NFC);
    }

    private static String letter(char mark, char base) {
        if (mark == '*' && GREEK_NAMES.indexOf(base) >= 0) {
            return String.valueOf(GREEK.charAt(GREEK_NAMES.indexOf(base)));
        }
        int accent = ACCENT_NAMES.indexOf(mark);
        String composed =
                accent < 0 ? "" : Normalizer.normalize("" + base + ACCENTS.charAt(accent), Normalizer.Form.NFC);
        return composed.length() == 1 ? composed : "";
    }

    private static String numbered(String digits, int radix) {
        try {
            int codePoint = Integer.parseInt(digits, radix);
            boolean printable = Character.isValidCodePoint(codePoint) && !Glyphs.isEscaped(codePoint);
            return printable ? Character.toString(codePoint) : "";
        } catch (NumberFormatException notANumber) {
            return "";
        }
    }
}
