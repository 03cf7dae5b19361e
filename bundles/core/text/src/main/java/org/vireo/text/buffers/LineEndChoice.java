package org.vireo.text.buffers;

import java.util.List;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Text;
import org.vireo.text.buffers.file.FileForm;

/** The option {@code fileformats}: the line ends that a file may be found to have. */
record LineEndChoice(String allowed) {
    static final List<String> KINDS = List.of("unix", "dos", "mac");

    static LineEndChoice of(Settings settings) {
        return new LineEndChoice(settings.string("fileformats"));
    }

    /** What to read a file as. With only one kind to choose, nothing is detected. */
    String toTry() {
        return allowed.contains(",") ? Decoding.DETECT : first();
    }

    /** What to take a file for, given what it looks like. One with no line end looks like any. */
    String settle(FileForm.Decoded detected) {
        String kind = detected.form().lineEnds();
        Text text = detected.text();
        boolean endless = !first().equals(kind)
                && (text.isEmpty() || (detected.form().partialLastLine() && text.lineEnd(0) == text.length() - 1));
        return endless ? first() : allowed.contains(kind) ? kind : allowed.contains("unix") ? "unix" : first();
    }

    /** A value of {@code readeol}, made definite for a buffer that has read nothing. */
    String orFirst(String lineEnds) {
        return lineEnds.equals(Decoding.DETECT) ? first() : lineEnds;
    }

    private String first() {
        int comma = allowed.indexOf(',');
        return allowed.isEmpty() ? "unix" : comma < 0 ? allowed : allowed.substring(0, comma);
    }
}
