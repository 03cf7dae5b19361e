package org.vireo.script.js.graal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.graalvm.polyglot.Value;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;

/** A display mode whose script says, of one line at a time, which parts get a face or other text. */
record ScriptedMode(String name, String help, List<String> endings, Callback style) implements DisplayMode {
    @Override
    public Layout layout(Page page) {
        return new SpanLayout(page, this::spansOf);
    }

    private List<SpanLayout.Styled> spansOf(String line) {
        return style.boundary().enterToDraw(style.owner(), () -> {
            Value result = style.function().execute(line);
            List<SpanLayout.Styled> spans = new ArrayList<>();
            for (Argument span : new Argument(style.owner().name() + ": spans", result).itemsIfGiven()) {
                int from = within(line, span.member("from").integerOr(0));
                int to = within(line, span.member("to").integerOr(line.length()));
                Argument text = span.member("text");
                spans.add(new SpanLayout.Styled(
                        from,
                        Math.max(from, to),
                        span.member("face").stringOr("normal"),
                        text.isGiven() ? text.string() : null));
            }
            spans.sort(Comparator.comparingInt(SpanLayout.Styled::from));
            return spans;
        });
    }

    private static int within(String line, long index) {
        return (int) Math.max(0, Math.min(index, line.length()));
    }
}
