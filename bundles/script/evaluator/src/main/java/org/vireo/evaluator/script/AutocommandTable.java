package org.vireo.evaluator.script;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.LINE;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Autocommands;
import org.vireo.api.event.Event;
import org.vireo.api.event.Events;
import org.vireo.api.event.RepeatMemory;
import org.vireo.api.event.Veto;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Words;

/** Commands that run on events, in the order that they were defined. */
final class AutocommandTable implements Autocommands {
    static final List<ExCommand> COMMANDS = List.of(
            ExCommand.of(
                    "au[tocmd]",
                    NONE,
                    "[group] events patterns commands: run commands on events, or list them. ! first removes.",
                    call -> call.get(AutocommandTable.class).define(call),
                    BANG,
                    LINE),
            ExCommand.of(
                    "aug[roup]",
                    NONE,
                    "Choose the group that :autocmd edits; END is the usual one. With !, :mkexrc skips it.",
                    call -> call.get(AutocommandTable.class).chooseGroup(call.argument(), call.bang()),
                    BANG,
                    TEXT),
            ExCommand.of(
                    "aue[vent]",
                    NONE,
                    "Declare new events, for :doautocmd to fire.",
                    call -> call.get(AutocommandTable.class).declare(call.argument()),
                    TEXT),
            ExCommand.of(
                            "doa[utocmd]",
                            NONE,
                            "[group] event [name]: run an event's autocommands.",
                            call -> call.get(AutocommandTable.class).fire(call),
                            TEXT)
                    .rated(Risk.HARMLESS));

    /** The events whose autocommands share the scope that is being entered. */
    private static final Set<String> ENTERING = Set.of("AliasEnter", "ScriptEnter");

    /** These can come with every key, so the table listens to each only once it has a hook for it. */
    private static final Set<String> FREQUENT =
            Set.of("CursorMoved", "CursorMovedI", "TextChanged", "TextChangedI", "ModeChanged", "TextYankPost");

    private final Editor editor;
    private final Set<String> heard = new HashSet<>();
    private final Map<String, String> events = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> groups = new HashSet<>(Set.of("END"));
    private final Set<String> unsavedGroups = new HashSet<>(Set.of(""));
    private final List<Entry> entries = new CopyOnWriteArrayList<>();
    private final Set<Entry> running = Collections.newSetFromMap(new IdentityHashMap<>());
    private String group = "END";
    private Event current = new Event("", "");

    private record Entry(
            String group,
            Set<String> events,
            NamePatterns patterns,
            String commands,
            Consumer<Event> action,
            Authority author) {}

    AutocommandTable(Editor editor) {
        this.editor = editor;
        Events.NAMES.forEach(this::hook);
        events.put("BufNew", "BufNewFile");
        events.put("BufRead", "BufReadPost");
        events.put("BufWrite", "BufWritePre");
    }

    @Override
    public Subscription add(String names, String patterns, Consumer<Event> action) {
        Scope scope = editor.scopeOf(action);
        return scope.add(add(new Entry(
                "",
                eventsNamed(names),
                parse(patterns),
                "",
                event -> scope.enter(() -> action.accept(event)),
                Authority.USER)));
    }

    @Override
    public Subscription addLoader(String names, String patterns, Runnable load) {
        Scope scope = editor.scopeOf(load);
        Consumer<Event> action = event -> {
            Set<Entry> earlier = Collections.newSetFromMap(new IdentityHashMap<>());
            earlier.addAll(entries);
            scope.enter(load);
            run(event, entry -> !earlier.contains(entry), editor.actors().authority());
        };
        return scope.add(add(new Entry("", eventsNamed(names), parse(patterns), "", action, Authority.USER)));
    }

    private Subscription add(Entry entry) {
        entry.events().forEach(this::listenTo);
        entries.add(entry);
        return () -> entries.remove(entry);
    }

    Event current() {
        return current;
    }

    List<String> saved() {
        List<String> commands = new ArrayList<>();
        events.values().stream()
                .filter(name -> !Events.NAMES.contains(name))
                .forEach(name -> commands.add("auevent " + name));
        List<Entry> kept = entries.stream()
                .filter(entry ->
                        !unsavedGroups.contains(entry.group()) && entry.author().isUser())
                .toList();
        kept.stream()
                .map(Entry::group)
                .distinct()
                .forEach(name -> commands.addAll(List.of("augroup " + name, "autocmd!")));
        if (kept.stream().anyMatch(entry -> !entry.group().equals("END"))) {
            commands.add("augroup END");
        }
        for (Entry entry : kept) {
            commands.add(String.join(
                    " ",
                    "autocmd",
                    entry.group(),
                    String.join(",", entry.events()),
                    entry.patterns().written(),
                    ExrcWriter.asArgument(entry.commands())));
        }
        return commands;
    }

    private void chooseGroup(String name, boolean unsaved) {
        group = name.isEmpty() || name.equalsIgnoreCase("END") ? "END" : name;
        groups.add(group);
        if (unsaved) {
            unsavedGroups.add(group);
        }
    }

    private void declare(String names) {
        for (String name : names.split("\\s+", -1)) {
            if (!name.matches("\\w+")) {
                throw new EditorException("An event's name is one word");
            }
            hook(name);
        }
    }

    private void hook(String name) {
        if (events.putIfAbsent(name, name) == null && !FREQUENT.contains(name)) {
            listenTo(name);
        }
    }

    private void listenTo(String name) {
        if (heard.add(name)) {
            editor.get(Events.class).subscribe(name, event -> run(event, entry -> true, Authority.USER));
        }
    }

    private void define(ExCall call) {
        String first = split(call.argument())[0];
        String in = groups.contains(first) ? first : group;
        String[] afterEvents = split(groups.contains(first) ? split(call.argument())[1] : call.argument());
        String[] afterPatterns = split(afterEvents[1]);
        String patterns = afterPatterns[0];
        String commands = call.block(afterPatterns[1].replaceFirst("^nested\\s+", ""));
        Set<String> named = eventsNamed(afterEvents[0]);
        for (Entry entry : entries) {
            if (entry.group().equals(in)
                    && (patterns.isEmpty() || patterns.equals(entry.patterns().written()))) {
                if (call.bang()) {
                    entry.events().removeAll(named);
                } else if (commands.isEmpty() && !Collections.disjoint(named, entry.events())) {
                    (String.join(",", entry.events()) + " " + entry.patterns().written() + " "
                                    + ExrcWriter.asArgument(entry.commands()))
                            .lines()
                            .forEach(call.get(Messages.class)::print);
                }
            }
        }
        entries.removeIf(entry -> entry.events().isEmpty());
        if (!commands.isEmpty()) {
            Authority author = editor.actors().authority();
            Subscription added = add(new Entry(
                    in,
                    named,
                    parse(patterns),
                    commands,
                    event -> editor.get(Ex.class).run(commands),
                    author));
            author.owner().ifPresent(owner -> owner.add(added));
        }
    }

    private void fire(ExCall call) {
        String first = split(call.argument())[0];
        boolean grouped = groups.contains(first);
        String[] parts = split(grouped ? split(call.argument())[1] : call.argument());
        String subject = parts[1].isEmpty() ? call.buffer().name() : parts[1];
        // A hook may put its subject into a command, so one that a plugin has made up must not get the user's rights.
        boolean innocent = subject.matches("\\w+")
                || call.get(Buffers.class).named(subject).isPresent();
        run(
                new Event(eventNamed(parts[0]), subject),
                entry -> !grouped || entry.group().equals(first),
                innocent ? Authority.USER : editor.actors().authority());
    }

    private void run(Event event, Predicate<Entry> chosen, Authority limit) {
        Settings settings = editor.get(Options.class).global();
        for (Entry entry : entries) {
            boolean wanted = entry.events().contains(event.name())
                    && chosen.test(entry)
                    && entry.patterns().match(event.subject(), editor.directory());
            if (wanted && entries.contains(entry) && !isIgnored(settings, event) && running.add(entry)) {
                Event outer = current;
                current = event;
                List<Runnable> kept = editor.extensions().active(RepeatMemory.class).stream()
                        .map(memory -> memory.keeper().apply(editor))
                        .toList();
                Runnable action = () -> editor.actors()
                        .alone(limit.and(entry.author()), () -> entry.action().accept(event));
                try {
                    if (ENTERING.contains(event.name())) {
                        editor.get(Flow.class).nested(action);
                    } else {
                        editor.get(Ex.class).inScope(action);
                    }
                } catch (EditorException e) {
                    // Elvis hides the errors of its autocommands. Those of other languages have no such custom.
                    report(
                            event,
                            e,
                            settings.flag("eventerrors") || entry.group().isEmpty());
                } finally {
                    current = outer;
                    running.remove(entry);
                    kept.forEach(Runnable::run);
                }
            }
        }
    }

    private boolean isIgnored(Settings settings, Event event) {
        return Stream.of(settings.get(OptionKeys.EVENTIGNORE).split(",", -1))
                .anyMatch(name -> name.equals("all") || event.name().equals(events.get(name)));
    }

    private void report(Event event, EditorException failure, boolean shown) {
        if (failure instanceof Cancelled
                || (shown && failure instanceof Veto)
                || (shown && event.name().matches(".*(Write|Append)Pre"))) {
            throw new Veto(failure.getMessage());
        }
        if (shown) {
            editor.get(Messages.class).error(failure.getMessage());
        }
    }

    private Set<String> eventsNamed(String names) {
        if (names.isEmpty() || names.equals("*")) {
            return new TreeSet<>(events.values());
        }
        Set<String> named = new TreeSet<>();
        for (String name : names.split(",", -1)) {
            named.add(eventNamed(name));
        }
        return named;
    }

    private String eventNamed(String name) {
        return Optional.ofNullable(events.get(name))
                .orElseThrow(() -> new EditorException(name.isEmpty() ? "Which event?" : "Unknown event: " + name));
    }

    private static String[] split(String text) {
        return new String[] {Words.first(text.strip()), Words.rest(text.strip())};
    }

    private NamePatterns parse(String patterns) {
        return NamePatterns.parse(patterns, editor.get(Options.class).global());
    }
}
