package org.vireo.folds;

import java.util.Optional;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Change;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.TabStops;
import org.vireo.api.text.Text;

/** A way to find folds in the text itself, under the options that it depends on. */
sealed interface FoldMethod {
    /** Empty if a window's folds are made by hand. */
    static Optional<FoldMethod> of(Settings settings) {
        return switch (settings.string("foldmethod")) {
            case "indent" ->
                Optional.of(new ByIndent(
                        settings.get(OptionKeys.TABSTOP),
                        settings.get(OptionKeys.SHIFTWIDTH).after(0),
                        settings.string("foldignore"),
                        (int) settings.number("foldnestmax")));
            case "marker" -> Optional.of(ByMarker.parse(settings.string("foldmarker")));
            default -> Optional.empty();
        };
    }

    /** Whether a line says nothing of folds, and goes with the shallower of its neighbours. */
    boolean isNeutral(Text text, long line);

    /** Opens and closes the folds that a line which is not neutral starts and ends. */
    void read(Text text, long line, Nest nest);

    /** Whether a change within a line may have altered what that line says. */
    boolean isAffectedBy(Change change, Text text);

    /** What a fold's first line is shown as. */
    default String heading(String line) {
        return line.strip();
    }

    /** Each {@code shiftwidth} of indent is a level. */
    record ByIndent(TabStops tabs, long step, String ignored, int deepest) implements FoldMethod {
        @Override
        public boolean isNeutral(Text text, long line) {
            int first = text.byteAt(Chars.skipBlanks(text, line));
            return first == '\n' || ignored.indexOf(first) >= 0;
        }

        @Override
        public void read(Text text, long line, Nest nest) {
            int level = (int) Math.min(deepest, new Columns(tabs).of(text, Chars.skipBlanks(text, line)) / step);
            nest.closeDownTo(level, nest.endOfLastRead());
            nest.openUpTo(level, line);
        }

        @Override
        public boolean isAffectedBy(Change change, Text text) {
            return change.at() <= Lines.indentEnd(text, change.at());
        }
    }

    /** A marker opens or closes a fold. A number after it gives the level. */
    record ByMarker(String open, String close) implements FoldMethod {
        private static final int LONGEST_LINE = 1 << 16;
        private static final int DEEPEST = 100;

        static ByMarker parse(String foldmarker) {
            String[] markers = foldmarker.split(",", 2);
            if (markers.length < 2 || markers[0].isEmpty() || markers[1].isEmpty()) {
                throw new EditorException("must be two markers with a comma between");
            }
            return new ByMarker(markers[0], markers[1]);
        }

        @Override
        public boolean isNeutral(Text text, long line) {
            return false;
        }

        @Override
        public void read(Text text, long line, Nest nest) {
            long end = text.lineEnd(line);
            String string = text.string(line, Math.min(end, line + LONGEST_LINE));
            for (int at = next(string, 0); at >= 0; ) {
                boolean opens = string.startsWith(open, at);
                int digits = at + (opens ? open : close).length();
                at = endOfDigits(string, digits);
                int number = at == digits
                        ? 0
                        : at - digits > 3 ? DEEPEST : Math.min(DEEPEST, Integer.parseInt(string.substring(digits, at)));
                if (opens) {
                    int level = number > 0 ? number : Math.min(DEEPEST, nest.depth() + 1);
                    nest.closeDownTo(level - 1, line);
                    nest.openUpTo(level, line);
                } else {
                    nest.closeDownTo(Math.max(0, (number > 0 ? number : nest.depth()) - 1), end + 1);
                }
                at = next(string, at);
            }
        }

        @Override
        public boolean isAffectedBy(Change change, Text text) {
            int reach = Math.max(open.length(), close.length()) + 3;
            if (change.removed().length() + change.inserted().length() > LONGEST_LINE) {
                return true;
            }
            String before = text.string(Math.max(0, change.at() - reach), change.at());
            String after = text.string(change.newEnd(), Math.min(text.length(), change.newEnd() + reach));
            return next(before + change.removed().string() + after, 0) >= 0
                    || next(before + change.inserted().string() + after, 0) >= 0;
        }

        @Override
        public String heading(String line) {
            return without(without(line, open, true), close, true).strip();
        }

        /** A line with its first such marker, or all, taken out. */
        static String without(String line, String marker, boolean all) {
            int at = line.indexOf(marker);
            if (at < 0) {
                return line;
            }
            String rest = line.substring(endOfDigits(line, at + marker.length()));
            return line.substring(0, at) + (all ? without(rest, marker, true) : rest);
        }

        private int next(String line, int from) {
            int opening = line.indexOf(open, from);
            int closing = line.indexOf(close, from);
            return opening < 0 || closing < 0 ? Math.max(opening, closing) : Math.min(opening, closing);
        }

        private static int endOfDigits(String line, int from) {
            int end = from;
            while (end < line.length() && line.charAt(end) >= '0' && line.charAt(end) <= '9') {
                end++;
            }
            return end;
        }
    }
}
