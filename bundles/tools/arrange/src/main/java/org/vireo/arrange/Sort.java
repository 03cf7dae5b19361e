package org.vireo.arrange;

import java.text.Collator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Cancellation;
import org.vireo.api.edit.Editing;
import org.vireo.api.ex.ExCall;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.TextBuilder;

/** {@code :sort}. The text is changed in one go at the end, so ^C leaves it as it was. */
final class Sort {
    private final ExCall call;
    private final SortRules rules;
    private final Cancellation cancellation;

    private Sort(ExCall call) {
        this.call = call;
        rules = SortRules.read(call);
        cancellation = call.editor().cancellation();
    }

    static void run(ExCall call) {
        new Sort(call).apply();
    }

    private void apply() {
        Buffer buffer = call.buffer();
        buffer.requireModifiable();
        Span span = call.lines();
        if (Lines.next(buffer.text(), span.from()) >= span.to()) {
            return;
        }
        Slices lines = Slices.linesOf(buffer.text().slice(span.from(), span.to()), cancellation);
        Slices compared = rules.has('i') ? lines.inSmallLetters() : lines;
        int[] order = orderOf(lines, compared);
        TextBuilder sorted = call.get(Buffers.class).newText();
        int kept = 0;
        boolean moved = false;
        for (int at = 0, previous = -1; at < order.length; at++) {
            cancellation.check(at, order.length);
            int line = order[call.bang() ? order.length - 1 - at : at];
            if (previous < 0 || !rules.has('u') || !compared.areSame(previous, line)) {
                sorted.append(lines.bytes, lines.starts[line], lines.ends[line] + 1 - lines.starts[line]);
                kept++;
            }
            moved |= line != at;
            previous = line;
        }

        if (moved || kept < order.length) {
            buffer.replace(span.from(), span.to(), sorted.build());
        } else {
            buffer.history().touch();
        }
        call.goToLineAt(span.from());
        Editing.report(buffer.settings(), order.length - kept, "fewer lines");
    }

    private int[] orderOf(Slices lines, Slices compared) {
        Pattern pattern = rules.pattern();
        Slices keys = pattern == null ? lines : lines.narrowedBy(pattern, rules.has('r'), cancellation);
        if (rules.isNumeric()) {
            int radix = rules.radix();
            return RadixSort.byNumber(
                    keys.count(),
                    rules.has('f')
                            ? line -> NumberKeys.floating(keys, line)
                            : line -> NumberKeys.whole(keys, line, radix),
                    cancellation);
        }
        if (rules.has('l')) {
            return RadixSort.byBytes(
                    collator()
                            .map(found -> keys.collatedBy(found, cancellation))
                            .orElse(keys),
                    cancellation);
        }
        return RadixSort.byBytes(new Slices(compared.bytes, keys.starts, keys.ends), cancellation);
    }

    /** Empty in the locale C, whose order is that of the bytes. */
    private Optional<Collator> collator() {
        return Stream.of("LC_ALL", "LC_COLLATE", "LANG")
                .flatMap(name -> call.editor().host().variable(name).stream())
                .filter(value -> !value.isEmpty())
                .findFirst()
                .map(value -> value.replaceFirst("[.@].*", "").replace('_', '-'))
                .filter(tag -> !tag.equals("C") && !tag.equals("POSIX"))
                .map(tag -> Collator.getInstance(Locale.forLanguageTag(tag)));
    }
}
