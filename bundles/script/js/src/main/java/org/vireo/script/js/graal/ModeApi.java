package org.vireo.script.js.graal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.graalvm.polyglot.Value;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Piece;
import org.vireo.api.display.Views;
import org.vireo.api.text.Text;

/** Adds display modes: those that restyle one line at a time, and views of the whole text. */
record ModeApi(ScriptBoundary boundary, BufferApi buffers) {
    private record Mode(String name, String help, List<String> endings, Function<Page, Layout> layouts)
            implements DisplayMode {
        @Override
        public Layout layout(Page page) {
            return layouts.apply(page);
        }
    }

    void addTo(ApiObject vireo) {
        vireo.addition("displayMode", call -> {
                    Callback style = Callback.of(boundary, call.at(1, "style").function(), "the display mode");
                    return offer(
                            call, page -> new SpanLayout(page, (line, number) -> spansOf(style, page, line, number)));
                })
                .addition("view", call -> {
                    Callback rows = Callback.of(boundary, call.at(1, "rows").function(), "the view");
                    return offer(call, page -> views().layout(page, text -> rowsOf(rows, page, text)));
                });
    }

    private ApiObject offer(ApiObject.Call call, Function<Page, Layout> layouts) {
        Argument options = call.at(2, "options");
        Argument endings = options.member("endings");
        Mode mode = new Mode(
                call.name(),
                options.member("help").stringOr(boundary.script().usualHelp()),
                endings.isGiven() ? endings.strings() : List.of(),
                layouts);
        return ApiObject.disposable(boundary, "mode", boundary.editor().offer(DisplayMode.class, mode))
                .update("invalidate", unused -> views().invalidate(mode.name()));
    }

    private List<SpanLayout.Styled> spansOf(Callback style, Page page, String line, LongSupplier number) {
        return style.enter(style.newRun(Run.Purpose.LAYOUT), () -> {
            ApiObject where = new ApiObject(boundary, "line")
                    .property("number", number::getAsLong)
                    .property("buffer", () -> bufferOf(page));
            Value result = style.function().execute(line, where);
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

    private List<List<Piece>> rowsOf(Callback view, Page page, Text text) {
        return view.enter(view.newRun(Run.Purpose.LAYOUT), () -> {
            Value result =
                    view.function().execute(bufferOf(page), boundary.sandbox().record("width", page.width()));
            Positions positions = new Positions(text);
            List<List<Piece>> rows = new ArrayList<>();
            for (Argument row : new Argument(view.owner().name() + ": rows", result)
                    .inBulk(boundary.sandbox())
                    .items()) {
                List<Piece> pieces = new ArrayList<>();
                for (Argument piece : row.items()) {
                    Argument from = piece.member("from");
                    pieces.add(new Piece(
                            piece.member("text").string(),
                            piece.member("face").stringOr("normal"),
                            from.isGiven() ? positions.offsetOf(from) : -1));
                }
                rows.add(pieces);
            }
            return rows;
        });
    }

    private ApiObject bufferOf(Page page) {
        return buffers.of(page.settings().owner(Buffer.class));
    }

    private Views views() {
        return boundary.editor().get(Views.class);
    }

    private static int within(String line, long index) {
        return (int) Math.max(0, Math.min(index, line.length()));
    }
}
