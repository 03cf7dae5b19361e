package org.vireo.vi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Extent;
import org.vireo.api.edit.KeyOperator;
import org.vireo.api.edit.TextObject;
import org.vireo.api.input.KeyNames;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Extension;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.vi.core.Region;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;
import org.vireo.vi.operator.Operator;
import org.vireo.vi.operator.Operators;

/** The operators and text objects that extensions offer, by their keys. */
final class OfferedKeys {
    private final Vi vi;
    private final Map<String, String> operators = new HashMap<>();
    private final Map<String, String> objects = new HashMap<>();
    private int generation = -1;

    OfferedKeys(Vi vi) {
        this.vi = vi;
    }

    /** Runs the operator, or selects the object, whose keys start with the one just read. False if there is none. */
    boolean run(Request request, int first) {
        refresh();
        if (operators.isEmpty() && objects.isEmpty()) {
            return false;
        }
        boolean visual = vi.window().selection().isPresent();
        String start = Character.toString(first);
        boolean isOperator = Operators.named(start).isPresent();
        Set<String> names = new HashSet<>(operators.keySet());
        if (request.isRepeated()) {
            // What was typed after a built-in command, once the wait had run out, may spell an operator.
            names.retainAll(Set.of(request.repeatedOperator()));
        } else if (visual) {
            names.removeIf(name -> isOperator && !name.equals(start));
            names.addAll(objects.keySet());
        }
        boolean patient = isOperator || NormalMode.prefixes(visual).indexOf(first) >= 0;
        Optional<String> keys = request.readOneOf(first, names, patient);
        if (keys.isPresent() && visual && objects.containsKey(keys.get()) && !request.isRepeated()) {
            select(locate(request, keys.get()));
        } else if (keys.isPresent()) {
            operate(request, keys.get());
        }
        return keys.isPresent();
    }

    Set<String> objectKeys() {
        refresh();
        return objects.keySet();
    }

    /** The object of some keys, kept within the text. It is an error if there is none here. */
    Extent locate(Request request, String keys) {
        TextObject object = find(TextObject.class, objects, keys);
        List<Extent> found = new ArrayList<>();
        vi.editor()
                .guard(
                        object,
                        () -> object.locator()
                                .around(vi.buffer(), vi.cursor(), request.count())
                                .ifPresent(found::add));
        Vi.require(!found.isEmpty());
        Span span = found.get(0).span();
        return new Extent(
                new Span(within(span.from()), within(span.to())), found.get(0).shape());
    }

    private long within(long offset) {
        return offset >= vi.text().length() ? vi.text().length() : Chars.start(vi.text(), Math.max(0, offset));
    }

    /** Where the last character of an extent starts. */
    static long lastOf(Text text, Extent extent) {
        Span span = extent.span();
        return Math.min(text.length() - 1, span.isEmpty() ? span.from() : Chars.previous(text, span.to()));
    }

    private void select(Extent extent) {
        long last = lastOf(vi.text(), extent);
        vi.window().select(new Selection(extent.shape(), Math.min(extent.span().from(), last)));
        vi.moveTo(last);
    }

    private void operate(Request request, String keys) {
        KeyOperator offered = find(KeyOperator.class, operators, keys);
        request.setOperator(keys);
        Operator operator = (given, region) -> apply(offered, given, extentOf(region));
        Optional<Selection> selection = vi.window().selection();
        if (selection.isPresent()) {
            VisualMode.operate(request, selection.get(), Operation.OFFERED, operator);
        } else if (offered.takesMotion()) {
            Operation.runOffered(request, keys, operator);
        } else {
            request.markAsChange();
            apply(offered, request, new Extent(new Span(vi.cursor(), vi.cursor()), Shape.CHARACTERS));
        }
    }

    private Extent extentOf(Region region) {
        List<Span> spans = region.spans(vi.text());
        // The line that an empty buffer shows is not in it.
        long length = vi.buffer().text().length();
        return new Extent(
                new Span(
                        Math.min(spans.get(0).from(), length),
                        Math.min(spans.get(spans.size() - 1).to(), length)),
                region.shape());
    }

    private void apply(KeyOperator operator, Request request, Extent extent) {
        KeyOperator.Use use =
                new KeyOperator.Use(extent, request.givenCount(), request.register(), request.isRepeated());
        if (!extent.span().isEmpty()) {
            vi.markChanged(extent.span().from(), lastOf(vi.text(), extent));
        }
        try {
            request.runAnswering(() ->
                    vi.editor().guard(operator, () -> operator.action().accept(vi.editor(), use)));
        } finally {
            vi.keepSelectionInText();
        }
    }

    private <T extends Extension> T find(Class<T> kind, Map<String, String> names, String keys) {
        return vi.editor()
                .extensions()
                .find(kind, names.getOrDefault(keys, keys))
                .orElseThrow(EditorException::silent);
    }

    private void refresh() {
        if (generation != vi.editor().extensions().generation()) {
            generation = vi.editor().extensions().generation();
            gather(KeyOperator.class, operators);
            gather(TextObject.class, objects);
        }
    }

    /** A lazy bundle is asked only for its names. A name keeps the leader that it first had, as a map does. */
    private void gather(Class<? extends Extension> kind, Map<String, String> byKeys) {
        Set<String> names = new TreeSet<>();
        vi.editor().extensions().start(kind, name -> {
            names.add(name);
            return false;
        });
        vi.editor().extensions().active(kind).forEach(extension -> names.add(extension.name()));
        byKeys.values().retainAll(names);
        names.removeAll(byKeys.values());
        names.forEach(name -> byKeys.put(KeyNames.parse(name, vi.settings().get(OptionKeys.MAPLEADER)), name));
        byKeys.remove("");
    }
}
