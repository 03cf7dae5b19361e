package org.vireo.ex;

import static java.util.Objects.requireNonNull;
import static org.vireo.api.ex.ExCommand.Range.ALL_LINES;
import static org.vireo.api.ex.ExCommand.Range.LAST_LINE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.FormOverride;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;
import org.vireo.ex.parse.Address;
import org.vireo.ex.parse.Statement;

/** A statement with its addresses worked out. Line numbers that nobody asks for are never counted. */
final class Invocation implements ExCall, Runnable {
    private final Editor editor;
    private final Statement statement;
    private final Supplier<Optional<String>> script;
    private final Windows windows;
    private final AddressResolver resolver;
    private final Text text;
    private int addresses;
    private long first;
    private long last;
    private @Nullable Span lines;
    private final Buffer destination;
    private long target;
    private String rest;

    Invocation(
            Editor editor,
            Windows windows,
            Statement statement,
            Supplier<Optional<String>> script,
            Buffer destination) {
        this.editor = editor;
        this.windows = windows;
        this.destination = destination;
        this.statement = statement;
        this.script = script;
        Window window = windows.current();
        resolver = new AddressResolver(editor, window);
        text = window.buffer().text();
        rest = statement.rest();
        ExCommand command = statement.command();
        ExCommand.Range range = command == null ? ExCommand.Range.NUMBER : command.range();
        // Most of a script's commands have nothing to do with the text, and are spared any look at it.
        if (range != ExCommand.Range.NONE) {
            resolveAddresses(command != null && range == ExCommand.Range.NUMBER);
            lines = switch (range) {
                case ALL_LINES -> new Span(0, text.length());
                case LAST_LINE -> new Span(Lines.last(text), text.length());
                default -> cursorLine();
            };
            if (command != null && range != ExCommand.Range.NUMBER) {
                chooseLines(command);
            }
        }
        if (statement.target().isPresent()) {
            windows.within(destination, () -> {
                AddressResolver there = new AddressResolver(editor, window());
                target = there.requireExisting(there.resolve(statement.target().get(), OptionalLong.empty()));
            });
        }
    }

    /** If its one address is a search, goes to the match in the line that was found. */
    void goToMatch() {
        List<Address.Step> steps = statement.addresses().get(0).steps();
        if (addresses == 1 && steps.size() == 1 && steps.get(0) instanceof Address.Found found) {
            long line = text.startOfLine(last);
            editor.get(Search.class)
                    .use(found.pattern(), Patterns.Case.BY_OPTIONS)
                    .matcher(text)
                    .first(line, Lines.next(text, line))
                    .ifPresent(match -> window().moveTo(match.cursor()));
        }
    }

    private Span cursorLine() {
        long cursor = Math.min(resolver.window().cursor(), text.length());
        return new Span(text.lineStart(cursor), Lines.next(text, cursor));
    }

    /** Where a number is no line, {@code $} stands for the last of whatever is counted. */
    private void resolveAddresses(boolean plainNumbers) {
        OptionalLong start = OptionalLong.empty();
        for (Address address : statement.addresses()) {

            OptionalLong counted =
                    plainNumbers ? count(address, resolver::currentLine, Integer.MAX_VALUE) : OptionalLong.empty();
            long line = counted.isPresent() ? Math.max(0, counted.getAsLong()) : resolver.resolve(address, start);
            first = addresses == 0 ? line : last;
            last = line;
            addresses = Math.min(2, addresses + 1);
            if (address.setsCurrent()) {
                start = OptionalLong.of(line);
                goToLineAt(text.startOfLine(line));
            }
        }
    }

    /** Empty for an address that only a line can have, such as a mark. */
    private static OptionalLong count(Address address, LongSupplier current, long highest) {
        boolean relative = address.steps().isEmpty() || address.steps().get(0) instanceof Address.Offset;
        long number = relative ? current.getAsLong() : 0;
        for (Address.Step step : address.steps()) {
            if (step instanceof Address.Numbered numbered) {
                number = numbered.line();
            } else if (step instanceof Address.Last) {
                number = highest;
            } else if (step instanceof Address.Offset offset) {
                number += offset.lines();
            } else {
                return OptionalLong.empty();
            }
        }
        return OptionalLong.of(number);
    }

    @Override
    public List<Long> numbers(long current, long highest) {
        List<Address> given = statement.addresses();
        List<Long> numbers = new ArrayList<>();
        for (int back = addresses; back > 0; back--) {
            numbers.add(count(given.get(Math.max(0, given.size() - back)), () -> current, highest)
                    .orElse(back == 1 ? last : first));
        }
        return numbers;
    }

    private void chooseLines(ExCommand command) {
        if (addresses > 0) {
            resolver.requireExisting(Math.max(first, last));
            if (first > last) {
                throw new EditorException("The range " + first + "," + last + " is backwards");
            }
            long lowest = command.takes().contains(ExCommand.Takes.ZERO) ? 0 : 1;
            first = Math.max(first, lowest);
            last = Math.max(last, lowest);
        }
        if (statement.count().isPresent()) {
            if (statement.count().getAsLong() == 0) {
                throw new EditorException("A count must be positive");
            }
            first = last();
            last = first + statement.count().getAsLong() - 1;
            last = resolver.exists(last) ? last : Math.max(1, text.lineCount());
            addresses = first == last && addresses < 2 ? 1 : 2;
        }
        if (addresses > 0) {
            lines = new Span(text.startOfLine(first), text.startOfLine(last + 1));
        }
    }

    /** Runs the command's body. A lambda for that would be made anew for each statement of a loop. */
    @Override
    public void run() {
        ExCommand command = requireNonNull(statement.command());
        if (form().isNone() || !command.takes().contains(ExCommand.Takes.PLUS)) {
            command.body().accept(this);
            return;
        }
        get(Buffers.class).readNextAs(form());
        try {
            command.body().accept(this);
        } finally {
            get(Buffers.class).readNextAs(FormOverride.NONE);
        }
    }

    @Override
    public FormOverride form() {
        return statement.form();
    }

    AddressResolver resolver() {
        return resolver;
    }

    String rest() {
        return rest;
    }

    @Override
    public Editor editor() {
        return editor;
    }

    @Override
    public int addresses() {
        return addresses;
    }

    @Override
    public long first() {
        return addresses > 0 ? first : text.lineOf(lines().from());
    }

    @Override
    public long last() {
        return addresses > 0 ? last : text.lineOf(Math.max(0, lines().to() - 1));
    }

    @Override
    public Span lines() {
        if (lines == null) {
            lines = cursorLine();
        }
        return lines;
    }

    @Override
    public Window window() {
        return windows.current();
    }

    @Override
    public String block(String start) {
        return script instanceof Script lines && start.strip().equals("{")
                ? lines.block(() -> ExCall.super.block(start))
                : ExCall.super.block(start);
    }

    @Override
    public boolean bang() {
        return statement.bang();
    }

    @Override
    public int repeats() {
        return statement.repeats();
    }

    @Override
    public char register() {
        return statement.register();
    }

    @Override
    public OptionalLong count() {
        return statement.count();
    }

    @Override
    public long target() {
        return target;
    }

    @Override
    public Buffer targetBuffer() {
        return destination;
    }

    @Override
    public String flags() {
        return statement.flags();
    }

    @Override
    public void runPlusCommand() {
        Buffers buffers = get(Buffers.class);
        // A file that was in a buffer already has not been read, so its ++ arguments are still waiting.
        if (!form().isNone()
                && !buffers.readNextAs(FormOverride.NONE).isNone()
                && buffer().file().isPresent()) {
            buffers.readNextAs(form());
            get(Workspace.class).revert(false);
        }
        get(Ex.class).runOnArrival(statement.plusCommand());
    }

    @Override
    public String argument() {
        return statement.argument();
    }

    @Override
    public <T> T parsedBy(Function<ExCall, T> parser) {
        return statement.memo().get(parser, this);
    }

    @Override
    public Optional<String> nextLine() {
        return script.get();
    }

    @Override
    public void continueWith(String commands) {
        rest = commands;
    }
}
