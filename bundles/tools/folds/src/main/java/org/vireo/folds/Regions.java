package org.vireo.folds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Span;
import org.vireo.api.text.Words;

/** The regions of one buffer. They never overlap, and neighbours that are alike become one. */
final class Regions implements Subscription {
    private final Stretches<Look> regions;

    record Look(String face, String comment) {
        /** Reads a face and any comment after it. Without one, the face's name is the comment. */
        static Look parse(String written) {
            String face = Words.first(written);
            if (!face.matches("[\\w.-]+")) {
                throw new EditorException("Not a name for a face: " + face);
            }
            return new Look(face, Words.rest(written).isEmpty() ? face : Words.rest(written));
        }

        String written() {
            return comment.equals(face) ? face : face + " " + comment;
        }
    }

    Regions(Scope scope, Buffer buffer) {
        regions = new Stretches<>(scope, buffer, false);
    }

    List<Stretch<Look>> touching(Span lines) {
        return regions.touching(lines);
    }

    void add(Span lines, Look look) {
        long from = lines.from();
        long to = lines.to();
        for (Stretch<Look> neighbour : regions.touching(new Span(from - 1, to + 1))) {
            if (neighbour.value().equals(look)) {
                from = Math.min(from, neighbour.from());
                to = Math.max(to, neighbour.to());
            }
        }
        remove(new Span(from, to), "");
        regions.add(new Span(from, to), look);
    }

    /** Takes some lines out of the regions in a face or, if that is empty, in any. */
    void remove(Span lines, String face) {
        for (Stretch<Look> region : inFace(lines, face)) {
            Span old = region.lines();
            regions.remove(List.of(region));
            regions.add(new Span(Math.min(old.from(), lines.from()), lines.from()), region.value());
            regions.add(new Span(lines.to(), Math.max(old.to(), lines.to())), region.value());
        }
    }

    /** Gives another look to the whole of each region in a face that touches some lines. */
    void change(Span lines, String face, Look wanted, boolean keepComments) {
        Map<Span, Look> changed = new LinkedHashMap<>();
        for (Stretch<Look> region : inFace(lines, face)) {
            Look old = region.value();
            boolean keeps = keepComments && !old.comment().equals(old.face());
            changed.put(region.lines(), keeps ? new Look(wanted.face(), old.comment()) : wanted);
        }
        changed.forEach(this::add);
    }

    @Override
    public void close() {
        regions.close();
    }

    private List<Stretch<Look>> inFace(Span lines, String face) {
        List<Stretch<Look>> found = regions.touching(lines);
        found.removeIf(region -> !face.isEmpty() && !region.value().face().equalsIgnoreCase(face));
        return found;
    }
}
