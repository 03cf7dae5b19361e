package org.vireo.recovery;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;

/** Prints how a journal's text differs from a buffer's, as a unified diff. */
final class Difference {
    private static final long MOST_BYTES = 32L << 20;
    private static final int CONTEXT_LINES = 2;

    private Difference() {}

    static void print(Editor editor, String name, Text present, Text recovered) {
        if (Math.max(present.length(), recovered.length()) > MOST_BYTES) {
            throw new EditorException(
                    "Texts over " + (MOST_BYTES >> 20) + " MB are not compared; :recover can be undone");
        }
        List<String> before = linesOf(present);
        DiffAlgorithmListener interruptible = new DiffAlgorithmListener() {
            @Override
            public void diffStart() {}

            @Override
            public void diffStep(int value, int max) {
                editor.cancellation().check();
            }

            @Override
            public void diffEnd() {}
        };
        List<String> lines = UnifiedDiffUtils.generateUnifiedDiff(
                name,
                name + " (journal)",
                before,
                DiffUtils.diff(before, linesOf(recovered), interruptible),
                CONTEXT_LINES);
        (lines.isEmpty() ? List.of("The journal's text is the same") : lines)
                .forEach(line -> editor.get(Messages.class).print(Glyphs.printable(line.replace('\t', ' '))));
    }

    private static List<String> linesOf(Text text) {
        return text.isEmpty()
                ? List.of()
                : List.of(text.string(0, text.length() - 1).split("\n", -1));
    }
}
