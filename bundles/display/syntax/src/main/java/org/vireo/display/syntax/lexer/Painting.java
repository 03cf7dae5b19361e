package org.vireo.display.syntax.lexer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vireo.api.display.Highlighter;

/** The faces of a stretch of text, as runs. */
public final class Painting {
    private final long start;
    private final List<String> faces = new ArrayList<>();
    private long[] ends = new long[64];

    public Painting(long start) {
        this.start = start;
    }

    public long end() {
        return faces.isEmpty() ? start : ends[faces.size() - 1];
    }

    public boolean covers(long offset) {
        return offset >= start && offset < end();
    }

    /** The face at an offset that it covers. */
    public String faceAt(long offset) {
        return faceOf(runAt(offset));
    }

    /** The number of the run that holds an offset which it covers. */
    public int runAt(long offset) {
        int found = Arrays.binarySearch(ends, 0, faces.size(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public String faceOf(int run) {
        return faces.get(run);
    }

    public long endOf(int run) {
        return ends[run];
    }

    /** The runs that are not plain. */
    public List<Highlighter.Stretch> stretches() {
        List<Highlighter.Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < faces.size(); i++) {
            if (!faces.get(i).equals("normal")) {
                stretches.add(new Highlighter.Stretch(i == 0 ? start : ends[i - 1], ends[i], faces.get(i)));
            }
        }
        return stretches;
    }

    /** Gives a face to whatever has none yet, up to an offset. */
    void extend(long to, String face) {
        if (to <= end()) {
            return;
        }
        if (faces.isEmpty() || !faces.get(faces.size() - 1).equals(face)) {
            ends = faces.size() < ends.length ? ends : Arrays.copyOf(ends, 2 * ends.length);
            faces.add(face);
        }
        ends[faces.size() - 1] = to;
    }
}
