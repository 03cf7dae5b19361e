package org.vireo.workbench.digraphs;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Words;

/** The mnemonics of RFC 1345 and elvis's pairs for Latin-1, by rule wherever there is one. */
final class StandardDigraphs {
    /** Each sign, and the combining mark that it stands for after a letter. The last five are elvis's and old Vim's. */
    private static final String ACCENTS = "!\u0300'\u0301>\u0302?\u0303-\u0304(\u0306.\u0307:\u0308,\u0327_\u0331"
            + "\"\u030b;\u0328<\u030c0\u030a2\u03099\u031b`\u0300^\u0302~\u0303\"\u0308@\u030a";

    /** The names of the control characters, in the order of their codes, from 0 and from 127. */
    private static final String LOW_CONTROLS =
            "NU SH SX EX ET EQ AK BL BS HT LF VT FF CR SO SI DL D1 D2 D3 D4 NK SY EB CN EM SB EC FS GS RS US SP";

    private static final String HIGH_CONTROLS =
            "DT PA HO BH NH IN NL SA ES HS HJ VS PD PU RI S2 S3 DC P1 P2 TS CC MW SG EG SS GC SC CI ST OC PM AC NS";

    /** The syllables from U+3041 on. Katakana have the same in capitals, and a 6 for each 5. */
    private static final String HIRAGANA = """
            A5 a5 I5 i5 U5 u5 E5 e5 O5 o5 ka ga ki gi ku gu ke ge ko go sa za si zi su zu se ze so zo
            ta da ti di tU tu du te de to do na ni nu ne no ha ba pa hi bi pi hu bu pu he be pe ho bo po
            ma mi mu me mo yA ya yU yu yO yo ra ri ru re ro wA wa wi we wo n5 vu""";

    /** From U+3105 on. */
    private static final String BOPOMOFO = """
        b4 p4 m4 f4 d4 t4 n4 l4 g4 k4 h4 j4 q4 x4 zh ch sh r4 z4 c4 s4 a4 o4 e4 E4 ai ei au ou an en aN eN er
        i4 u4 iu v4 nG gn""";

    /** Small letters. Each gives its capital too. In these tables, a word is a pair and its character. */
    private static final String LETTERS = """
            aaå aeæ d-ð thþ tpþ o/ø d/đ h/ħ l/ł t/ŧ z/ƶ g/ǥ l.ŀ ijĳ ngŋ oeœ oiƣ ezǯ a1ǟ a7ǡ a3ǣ o1ǭ
            a%ά e%έ y%ή i%ί o%ό u%ύ w%ώ t3ϛ m3ϝ k3ϟ p3ϡ
            z%ж c%ч s%ш d%ђ g%ѓ j%ј v%ў jeэ juю jaя ioё ieє dsѕ iiі yiї ljљ njњ kjќ dzџ y3ѣ o3ѫ f3ѳ v3ѵ c3ҁ g3ґ
            """;

    private static final String OTHER_LETTERS = """
            ssß szß i.ı kkĸ 'nŉ yrƦ EDƷ IpÞ *sς i3ΐ u3ΰ scщ ScЩ tsћ TsЋ ='ъ ="Ъ %'ь %"Ь
            Tjט K%ך M%ם N%ן P%ף Zjץ ZJצ Shש
            H'ء aMآ aHأ wHؤ ahإ yHئ tmة tkث hkح dkذ snش ddض tjط zHظ gfگ
            ffﬀ fiﬁ flﬂ ftﬅ stﬆ KAヵ KEヶ Vaヷ Viヸ Veヹ Voヺ
            """;

    private static final String SIGNS = """
            Nb# DO$ At@ <([ //\\ )>] '>^ '!` (!{ !!| !)} '?~
            !I¡ ~!¡ ?I¿ ~?¿ Ct¢ c|¢ C$¢ Pd£ $$£ L$£ Cu¤ ox¤ X$¤ Ye¥ Y-¥ Y$¥ Eu€ =e€ E$€ Li₤ Pt₧ W=₩ =R₽ =P₽
            BB¦ ||¦ SE§ PI¶ pp¶ Co© cO© Rg® rO® TM™ SM℠ PO℗ Rx℞ co℅ N0№ DG° ~o° **° oC℃ oF℉ Myµ Om\u2126 AO\u212b
            -aª -oº 22² 33³ 11¹ ':¨ 'm¯ -=¯ ''´ ',¸ '<ˇ '(˘ '.˙ '0˚ ';˛ '"˝ '-‾ ;Sʿ
            <<« >>» <1‹ >1› '6‘ '9’ .9‚ 9'‛ "6“ "9” :9„ 9"‟ 1'′ 2'″ 3'‴ 1"‵ 2"‶ 3"‷
            -1‐ -N– -M— -3― !2‖ =2‗ /-† /=‡ oo• .M· ~.· ..‥ ,.… %0‰ Ca‸ :X※ /f⁄
            <-← -!↑ ->→ -v↓ <>↔ UD↕ <=⇐ =>⇒ ==⇔
            +-± -+∓ *X× /\\× -:÷ -2− NO¬ -,¬ FA∀ TE∃ dP∂ /0∅ DE∆ NB∇ (-∈ -)∋ *P∏ +Z∑ *-∗ Ob∘ Sb∙ RT√ 0(∝ 00∞
            -L∟ -V∠ PP∥ -T⊥ AN∧ OR∨ (U∩ )U∪ (C⊂ )C⊃ (_⊆ )_⊇ In∫ DI∬ Io∮ Iu⌠ Il⌡ .:∴ :.∵ :R∶ ::∷ 0.⊙ 02⊚
            ?1∼ CG∾ ?-≃ ?=≅ ?2≈ =?≌ HI≓ !=≠ =3≡ =<≤ >=≥ <*≪ *>≫ !<≮ !>≯ .P⋅ :3⋮ .3⋯
            Eh⌂ <7⌈ >7⌉ 7<⌊ 7>⌋ NI⌐ (A⌒ TR⌕ </\u2329 />\u232a Vs␣ 1h⑀ 3h⑁ 2h⑂ 4h⑃ 1j⑆ 2j⑇ 3j⑈ 4j⑉
            hh─ HH━ vv│ VV┃ LD┓ 3-┄ 3_┅ 3!┆ 3/┇ 4-┈ 4_┉ 4!┊ 4/┋ FD╱ BD╲ TB▀ LB▄ FB█ lB▌ RB▐ .S░ :S▒ ?S▓
            fS■ OS□ RO▢ Rr▣ RF▤ RY▥ RH▦ RZ▧ RK▨ RX▩ sB▪ SR▬ Or▭ UT▲ uT△ PR▶ Tr▷ Dt▼ dT▽ PL◀ Tl◁
            Db◆ Dw◇ LZ◊ 0m○ 0o◎ 0M● 0L◐ 0R◑ Sn◘ Ic◙ Fd◢ Bd◣ *2★ *1☆ <H☜ >H☞ 0u☺ 0U☻ SU☼ Fm♀ Ml♂
            cS♠ cH♡ cD♢ cC♣ Md♩ M8♪ M2♫ Mb♭ Mx♮ MX♯ OK✓ XX✗ -X✠
            1N\u2002 1M\u2003 3M\u2004 4M\u2005 6M\u2006 1T\u2009 1H\u200a IS\u3000 "5゛ 05゜ *5ゝ +5ゞ .6・ -6ー *6ヽ +6ヾ
            ,_、 ._。 +"〃 +_〄 *_々 ;_〆 0_〇 <+《 >+》 <'「 >'」 <"『 >"』 ("【 )"】 =T〒 =_〓 ('〔 )'〕 (I〖 )I〗 -?〜
            """;

    private final Map<String, Integer> table = new HashMap<>();

    private StandardDigraphs() {}

    /** What comes later outranks what comes earlier. */
    static Map<String, Integer> all() {
        StandardDigraphs made = new StandardDigraphs();
        made.addAccents();
        made.addAlphabets();
        made.addNumbers();
        made.addBoxes();
        made.addRun(LOW_CONTROLS, 0);
        made.addRun(HIGH_CONTROLS, Keys.RUBOUT);
        made.table.put("--", 0xad);
        made.addWords(LETTERS.toUpperCase(Locale.ROOT) + LETTERS + OTHER_LETTERS + SIGNS);
        return made.table;
    }

    private void addAccents() {
        for (char letter = 'A'; letter <= 'z'; letter++) {
            for (int at = 0; at < ACCENTS.length() && Character.isLetter(letter); at += 2) {
                String composed = Normalizer.normalize("" + letter + ACCENTS.charAt(at + 1), Normalizer.Form.NFC);
                if (composed.length() == 1) {
                    table.putIfAbsent("" + letter + ACCENTS.charAt(at), composed.codePointAt(0));
                }
            }
        }
    }

    private void addAlphabets() {
        addCased("abgdezyhiklmncoprstufxqwjv", '*', "αβγδεζηθικλμνξοπρστυφχψωϊϋ");
        addCased("abvgdezijklmnoprstufhcy", '=', "абвгдезийклмнопрстуфхцы");
        addSeries("ABGDHWZXJKLMNSEPQRT", '+', "אבגדהוזחיכלמנסעפקרת");
        addSeries("abtgxdrzsceifqklmnhwjypv,;?+", '+', "ابتجخدرزسصعغفقكلمنهوىيپڤ،؛؟ـ");
        addSeries(":\"=/'130", '+', "\u064b\u064c\u064d\u064e\u064f\u0650\u0651\u0652");
        addRun(BOPOMOFO, 0x3105);
        addRun(HIRAGANA, 0x3041);
        addRun(
                String.join(
                        " ",
                        Words.of(HIRAGANA).stream()
                                .map(StandardDigraphs::katakana)
                                .toList()),
                0x30a1);
    }

    private static String katakana(String hiragana) {
        char first = hiragana.charAt(0);
        char other = Character.isUpperCase(first) ? Character.toLowerCase(first) : Character.toUpperCase(first);
        return other + hiragana.substring(1).replace('5', '6');
    }

    private void addNumbers() {
        addSeries("0123456789+-=()n", 'S', "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿ");
        addSeries("0123456789+-=()", 's', "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎");
        addSeries("123456789abc", 'R', "ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫ");
        addSeries("123456789abc", 'r', "ⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻ");
        addSeries("123456789", '.', "⒈⒉⒊⒋⒌⒍⒎⒏⒐");
        addSeries("123456789", 'c', "㈠㈡㈢㈣㈤㈥㈦㈧㈨");
        addSeries("0123456789", 'a', "۰۱۲۳۴۵۶۷۸۹");
        "¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
                .chars()
                .forEach(fraction -> table.put(
                        Normalizer.normalize(Character.toString(fraction), Normalizer.Form.NFKD)
                                .replace("⁄", ""),
                        fraction));
    }

    /** A corner or junction is the initials of its name's two directions, each a capital if its line is heavy. */
    private void addBoxes() {
        for (int code = '┌'; code <= '╋'; code++) {
            String[] arms =
                    Character.getName(code).substring("BOX DRAWINGS ".length()).split(" AND ", -1);
            boolean shared = arms[0].startsWith("HEAVY") || arms[0].startsWith("LIGHT");
            String pair = "";
            for (String arm : arms) {
                String direction = arm.replace("HEAVY", "").replace("LIGHT", "").strip();
                String initial = direction.contains(" ") ? "" : direction.substring(0, 1);
                pair += (shared ? arms[0] : arm).contains("HEAVY") ? initial : initial.toLowerCase(Locale.ROOT);
            }
            if (pair.length() == 2) {
                table.put(pair, code);
            }
        }
    }

    private void addCased(String firsts, char second, String characters) {
        addSeries(firsts, second, characters);
        addSeries(firsts.toUpperCase(Locale.ROOT), second, characters.toUpperCase(Locale.ROOT));
    }

    private void addSeries(String firsts, char second, String characters) {
        for (int at = 0; at < firsts.length(); at++) {
            table.put("" + firsts.charAt(at) + second, (int) characters.charAt(at));
        }
    }

    private void addRun(String pairs, int firstCode) {
        int code = firstCode;
        for (String pair : Words.of(pairs)) {
            table.put(pair, code++);
        }
    }

    private void addWords(String words) {
        Words.of(words).forEach(word -> table.put(word.substring(0, 2), word.codePointAt(2)));
    }
}
