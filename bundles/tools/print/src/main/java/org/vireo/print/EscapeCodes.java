package org.vireo.print;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.vireo.api.option.Settings;
import org.vireo.api.print.Printer;
import org.vireo.api.ui.Style;

/**
 * The language of a dot-matrix or laser printer: Latin-1 or, under {@code lpconvert}, PC-8, with escape codes for
 * looks.
 */
final class EscapeCodes implements LinePrinter.Language {
    private static final Switch EPSON_BOLD = new Switch("\033E", "\033F");
    private static final Switch EPSON_ITALIC = new Switch("\0334", "\0335");
    private static final Switch EPSON_UNDERLINE = new Switch("\033-1", "\033-0");
    /** Chooses the table with PC-8's graphics. */
    private static final String EPSON_GRAPHICS = "\033t\001";
    /** Makes bytes from 128 to 159 letters rather than controls. */
    private static final String HIGH_LETTERS = "\0336";

    private final Model model;
    private final boolean converts;
    private final OneByte text;
    private final OneByte boxes;

    private record Switch(String on, String off) {}

    /** @param hasBoxes whether it prints PC-8's box-drawing characters even among Latin-1 */
    private record Model(
            String name,
            Switch bold,
            Switch italic,
            Switch underline,
            String forLatin1,
            String forPc8,
            boolean hasBoxes) {}

    private EscapeCodes(Model model, Settings settings) {
        this.model = model;
        converts = settings.flag("lpconvert");
        OneByte pc8 = new OneByte(Charset.forName("IBM437"));
        text = converts ? pc8 : new OneByte(ISO_8859_1);
        boxes = model.hasBoxes() ? pc8 : text;
    }

    static List<Printer> printers() {
        String epsonPc8 = EPSON_GRAPHICS + HIGH_LETTERS;
        return Stream.of(
                        new Model("epson", EPSON_BOLD, EPSON_ITALIC, EPSON_UNDERLINE, "", epsonPc8, false),
                        new Model("pana", EPSON_BOLD, EPSON_ITALIC, EPSON_UNDERLINE, EPSON_GRAPHICS, epsonPc8, true),
                        new Model("ibm", EPSON_BOLD, EPSON_UNDERLINE, EPSON_UNDERLINE, "", HIGH_LETTERS, true),
                        new Model(
                                "hp",
                                new Switch("\033(s3B", "\033(s0B"),
                                new Switch("\033(s1S", "\033(s0S"),
                                new Switch("\033&d0D", "\033&d@"),
                                "\033(0N",
                                "\033(10U",
                                false))
                .<Printer>map(model -> new LinePrinter(model.name(), settings -> new EscapeCodes(model, settings)))
                .toList();
    }

    @Override
    public String opening() {
        return converts ? model.forPc8() : model.forLatin1();
    }

    @Override
    public byte[] row(List<Printer.Letter> letters) {
        StringBuilder row = new StringBuilder();
        for (Run run : Run.split(letters)) {
            Set<Switch> switches = switchesFor(run);
            switches.forEach(look -> row.append(look.on()));
            for (Printer.Letter letter : run.letters()) {
                OneByte spelling = BoxLines.of(letter.glyph()).isAny() ? boxes : text;
                row.append(Character.toString(spelling.of(letter.glyph())).repeat(letter.width()));
            }
            switches.forEach(look -> row.append(look.off()));
        }
        return row.toString().getBytes(ISO_8859_1);
    }

    private Set<Switch> switchesFor(Run run) {
        Set<Switch> switches = new LinkedHashSet<>();
        if (run.is(Style.Attribute.BOLD)) {
            switches.add(model.bold());
        }
        if (run.is(Style.Attribute.ITALIC)) {
            switches.add(model.italic());
        }
        if (run.is(Style.Attribute.UNDERLINED)) {
            switches.add(model.underline());
        }
        return switches;
    }
}
