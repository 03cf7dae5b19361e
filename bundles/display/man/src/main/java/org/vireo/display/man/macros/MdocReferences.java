package org.vireo.display.man.macros;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vireo.display.man.roff.Font;
import org.vireo.display.man.roff.Phrase;
import org.vireo.display.man.roff.Roff;

/** Bibliographic references in mdoc. Their fields come in any order, and are set in a fixed one. */
final class MdocReferences {
    private static final String ORDER = "ATBIJRNVUPQCDO";

    private final Roff roff;
    private final MdocLine line;
    private final List<Field> fields = new ArrayList<>();

    MdocReferences(Roff roff, MdocLine line) {
        this.roff = roff;
        this.line = line;
    }

    void install() {
        line.define("Rs", (name, rest) -> {
            fields.clear();
            if (line.section.equals("SEE ALSO")) {
                roff.output().gap();
            }
        });
        line.define("Re", (name, rest) -> setReference());
        for (int rank = 0; rank < ORDER.length(); rank++) {
            char kind = ORDER.charAt(rank);
            roff.definitions()
                    .define("%" + kind, call -> fields.add(new Field(kind, Arguments.joined(call.arguments()))));
        }
    }

    private void setReference() {
        fields.sort(Comparator.comparingInt(field -> ORDER.indexOf(field.kind)));
        long authors = fields.stream().filter(field -> field.kind == 'A').count();
        boolean inLargerWork = fields.stream().anyMatch(field -> field.kind == 'B' || field.kind == 'J');
        for (int index = 0; index < fields.size(); index++) {
            Field field = fields.get(index);
            if (index > 0 && index == authors - 1) {
                line.word(Phrase.of("and"));
            }
            if (field.kind == 'T' && inLargerWork) {
                line.word(Phrase.of("\\(lq").plus(field.text).plus(Phrase.of("\\(rq")));
            } else {
                line.word(field.text, "TBIJ".indexOf(field.kind) >= 0 ? Font.ITALIC : Font.ROMAN);
            }
            if (index > 0 || authors != 2) {
                line.close(index == fields.size() - 1 ? "." : ",");
            }
        }
        fields.clear();
    }

    private record Field(char kind, Phrase text) {}
}
