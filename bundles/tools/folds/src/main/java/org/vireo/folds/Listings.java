package org.vireo.folds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/**
 * A buffer's folds or regions as text, to be kept and brought back. Each line looks like a command, but none is run.
 */
final class Listings {
    private static final Pattern LINE =
            Pattern.compile("(\\d{1,18}),(\\d{1,18})(fold|unfold|region) ?(.*)", Pattern.DOTALL);

    private record Entry(Span lines, String command, String argument) {}

    private Listings() {}

    static String folds(Settings settings) {
        return outline(settings).stream()
                .flatMap(outline -> outline.folds().all().stream())
                .map(fold -> fold.range(bufferOf(settings).text())
                        + (fold.value().closed ? "fold " : "unfold ")
                        + fold.value().name)
                .collect(Collectors.joining("\n"));
    }

    static String regions(Settings settings) {
        return outline(settings).stream()
                .flatMap(outline -> outline.regions().touching(everything(settings)).stream())
                .map(region -> region.range(bufferOf(settings).text()) + "region "
                        + region.value().written())
                .collect(Collectors.joining("\n"));
    }

    static void setFolds(Settings settings, Object listing) {
        List<Entry> entries = parse(settings, (String) listing, Set.of("fold", "unfold"));
        outline(settings).ifPresent(outline -> outline.folds().remove(everything(settings), true));
        for (Entry entry : entries) {
            toAddTo(settings)
                    .folds()
                    .add(entry.lines(), entry.argument(), entry.command().equals("fold"));
        }
    }

    static void setRegions(Settings settings, Object listing) {
        Map<Span, Regions.Look> looks = new LinkedHashMap<>();
        for (Entry entry : parse(settings, (String) listing, Set.of("region"))) {
            looks.put(entry.lines(), Regions.Look.parse(entry.argument()));
        }
        outline(settings).ifPresent(outline -> outline.regions().remove(everything(settings), ""));
        looks.forEach((lines, look) -> toAddTo(settings).regions().add(lines, look));
    }

    /** The file may have grown shorter since: what lies beyond its end is left out. */
    private static List<Entry> parse(Settings settings, String listing, Set<String> commands) {
        Text text = bufferOf(settings).text();
        List<Entry> entries = new ArrayList<>();
        for (String line : listing.isEmpty() ? new String[0] : listing.split("\n", 0)) {
            Matcher parts = LINE.matcher(line);
            if (!parts.matches() || !commands.contains(parts.group(3))) {
                throw new EditorException("Not a range and a command: " + line);
            }
            Span lines = new Span(
                    text.startOfLine(Long.parseLong(parts.group(1))),
                    text.startOfLine(Long.parseLong(parts.group(2)) + 1));
            if (lines.from() < lines.to()) {
                entries.add(new Entry(lines, parts.group(3), parts.group(4)));
            }
        }
        return entries;
    }

    private static Optional<Outlines.Outline> outline(Settings settings) {
        return settings.owner(Editor.class).get(Outlines.class).find(bufferOf(settings));
    }

    private static Outlines.Outline toAddTo(Settings settings) {
        return settings.owner(Editor.class).get(Outlines.class).of(bufferOf(settings));
    }

    private static Span everything(Settings settings) {
        return new Span(0, bufferOf(settings).text().length());
    }

    private static Buffer bufferOf(Settings settings) {
        return settings.owner(Buffer.class);
    }
}
