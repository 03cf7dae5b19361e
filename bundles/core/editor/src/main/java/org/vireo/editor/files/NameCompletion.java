package org.vireo.editor.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.text.Encodings;
import org.vireo.api.text.Text;

/** Words the files that a partly typed name may stand for. */
record NameCompletion(Settings settings) {
    private static final String NEEDS_BACKSLASH = " \t%#$*?[{(`\\|\"";
    private static final PathSyntax SYSTEM = PathSyntax.NATIVE;
    private static final int PROBED_BYTES = 1024;

    /** Each name keeps the folder as it was typed. Binary files are left out, unless there are no others. */
    List<String> of(String start, List<Path> files) {
        String folder = start.substring(0, SYSTEM.lastPart(start.replace("\\ ", "  ")));
        List<Path> texts = settings.flag("completebinary")
                ? files
                : files.stream().filter(file -> !isBinary(file)).toList();
        return (texts.isEmpty() ? files : texts)
                .stream().map(file -> folder + written(file)).toList();
    }

    private String written(Path file) {
        StringBuilder name = new StringBuilder();
        for (char c : String.valueOf(file.getFileName()).toCharArray()) {
            boolean quoted = NEEDS_BACKSLASH.indexOf(c) >= 0 && SYSTEM.isEscape("\\" + c, 0);
            name.append(quoted ? "\\" : "").append(c);
        }
        return name + (Files.isDirectory(file) ? SYSTEM.withSeparators("/", settings.flag("shellslash")) : "");
    }

    private static boolean isBinary(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            Text start = Text.of(in.readNBytes(PROBED_BYTES));
            return start.string().indexOf('\0') >= 0 && Encodings.wide(start).isEmpty();
        } catch (IOException unreadable) {
            return false;
        }
    }
}
