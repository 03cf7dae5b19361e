package org.vireo.script.js;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.edit.KeyOperator;
import org.vireo.api.edit.TextObject;
import org.vireo.api.event.Autocommands;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.input.Binding;
import org.vireo.api.input.Bindings;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Risk;
import org.vireo.script.js.packages.Declarations;
import org.vireo.script.js.packages.Manifest;

/** A plugin that is switched on. Until its first use, stand-ins hold the places of what its manifest lists. */
final class Plugin {
    private final Editor editor;
    private final Manifest manifest;
    private final List<Subscription> standIns = new ArrayList<>();
    private final List<ExCommand> commands = new ArrayList<>();
    private final List<Binding> bindings = new ArrayList<>();
    private PluginScope scope;
    private State state = State.WAITING;

    /** How far it has come. */
    enum State {
        WAITING,
        RUNNING,
        /** Only what is asked for by name tries again, so that it cannot bar a key or a write. */
        FAILED
    }

    Plugin(Editor editor, Manifest manifest) {
        this.editor = editor;
        this.manifest = manifest;
        scope = openScope();
    }

    Manifest manifest() {
        return manifest;
    }

    PluginScope scope() {
        return scope;
    }

    State state() {
        // Running out of memory ends its scope from the other side.
        return scope.isOpen() ? state : State.FAILED;
    }

    /** Makes known what the manifest lists. If any of that is refused, none of it stays. */
    void declare() {
        try {
            scope.actAlone(() -> {
                declareNames();
                if (state == State.WAITING) {
                    declareTriggers();
                }
                return true;
            });
        } catch (EditorException e) {
            close();
            throw new EditorException(manifest.name() + "/" + Manifest.FILE + ": " + e.getMessage());
        }
    }

    /** Whether nothing that it lists would ever load it. */
    boolean isInert() {
        return standIns.isEmpty();
    }

    /** @param asked whether the user is waiting for it */
    void start(boolean asked) {
        if (state == State.RUNNING || !scope.isOpen()) {
            return;
        }
        editor.get(Trust.class).require(Risk.CONTAINED, "JavaScript");
        JavaScript.Overridden overridden = overridden();
        state = State.RUNNING;
        standIns.forEach(Subscription::close);
        try {
            editor.get(JavaScript.class)
                    .start(new JavaScript.PluginStart(scope, manifest.mainFile(), overridden, asked));
        } catch (EditorException e) {
            if (scope.isOpen()) {
                close();
                scope = openScope();
                state = e instanceof Cancelled && asked ? State.WAITING : State.FAILED;
                declare();
            }
            throw e;
        }
    }

    void close() {
        scope.close();
        standIns.clear();
        commands.clear();
        bindings.clear();
    }

    private PluginScope openScope() {
        return editor.scopeOf(this).open(manifest.name(), manifest.permissions(), manifest.folder());
    }

    private void declareNames() {
        NameClaims claims = editor.get(NameClaims.class);
        for (Option option : manifest.options()) {
            scope.add(claims.offer(option));
        }
        manifest.commands().forEach(this::declareCommand);
        manifest.functions()
                .forEach((name, help) -> hold(claims.offer(new ExFunction(
                        name,
                        help,
                        (unused, argument) ->
                                real(ExFunction.class, name).body().apply(editor, argument),
                        Risk.CONTAINED))));
        manifest.operators()
                .forEach((keys, help) -> hold(editor.offer(
                        KeyOperator.class,
                        new KeyOperator(
                                keys,
                                help,
                                (unused, use) ->
                                        real(KeyOperator.class, keys).action().accept(editor, use)))));
        manifest.textObjects()
                .forEach((keys, help) -> hold(editor.offer(
                        TextObject.class,
                        new TextObject(
                                keys,
                                help,
                                (buffer, offset, count) ->
                                        real(TextObject.class, keys).locator().around(buffer, offset, count)))));
    }

    private void declareTriggers() {
        for (Manifest.Key key : manifest.keys()) {
            for (MapMode mode : key.modes()) {
                declareKeys(mode, key.keys());
            }
        }
        manifest.events()
                .forEach((events, patterns) ->
                        hold(editor.get(Autocommands.class).addLoader(events, patterns, this::startUnasked)));
        manifest.modes().forEach((name, endings) -> hold(editor.offer(DisplayMode.class, new Mode(name, endings))));
        if (!manifest.modes().isEmpty()) {
            hold(editor.get(Events.class)
                    .subscribe("DisplayEnter", manifest.modes().keySet(), event -> startUnasked()));
        }
    }

    private void declareCommand(String name, String help) {
        Ex ex = editor.get(Ex.class);
        Supplier<ExCommand> real = () -> {
            use(":" + name);
            return ex.defined(name).orElseThrow(() -> undefined(":" + name));
        };
        ExCommand command = ExCommand.of(
                        name,
                        ExCommand.Range.CURRENT_LINE,
                        help,
                        call -> real.get().body().accept(call),
                        ExCommand.Takes.BANG,
                        ExCommand.Takes.KEYS)
                .completing((unused, word) -> real.get().completer().apply(editor, word))
                .rated(Risk.CONTAINED);
        commands.add(command);
        hold(ex.define(command));
    }

    /** The start-up files, which come later, may choose another leader. */
    private void declareKeys(MapMode mode, String written) {
        Subscription[] bound = {bind(mode, Declarations.keys(written, editor))};
        if (Declarations.hasLeader(written)) {
            hold(editor.get(Events.class).subscribe("OptChanged", Set.of("mapleader"), event -> {
                bound[0].close();
                bound[0] = bind(mode, Declarations.keys(written, editor));
            }));
        }
    }

    /** The keys are typed again, to meet whatever the plugin has made of them. */
    private Subscription bind(MapMode mode, String keys) {
        Binding.Effect effect = new Binding.Expand(prefix -> {
            start(true);
            editor.get(Keyboard.class).feed(keys, 1, true);
            return "";
        });
        Binding binding = new Binding(Set.of(mode), keys, effect, null, "Loads the plugin " + manifest.name() + ".");
        bindings.add(binding);
        Subscription added = editor.get(Bindings.class).add(binding);
        return hold(() -> {
            bindings.remove(binding);
            added.close();
        });
    }

    /** Its failure is reported, and stops nothing. */
    void startUnasked() {
        if (state == State.WAITING
                && editor.get(Options.class).global().get(OptionKeys.SECURITY).equals("normal")) {
            try {
                start(false);
            } catch (EditorException e) {
                editor.get(Messages.class).error(e.getMessage());
            }
        }
    }

    private void use(String what) {
        editor.get(Trust.class).requireAllOf(scope, what);
        start(true);
    }

    private <T extends Extension> T real(Class<T> kind, String name) {
        use(name);
        return editor.extensions().find(kind, name).orElseThrow(() -> undefined(name));
    }

    private EditorException undefined(String what) {
        return new EditorException("The plugin " + manifest.name() + " lists " + what + ", but does not define it");
    }

    @SuppressWarnings("ReferenceEquality") // It is the very stand-in, or something else.
    private JavaScript.Overridden overridden() {
        Set<String> names = new HashSet<>();
        for (ExCommand command : commands) {
            if (editor.get(Ex.class).defined(command.name()).orElse(null) != command) {
                names.add(command.name());
            }
        }
        Set<Map.Entry<MapMode, String>> keys = new HashSet<>();
        for (Binding binding : bindings) {
            if (!editor.get(Bindings.class).isInForce(binding)) {
                binding.modes().forEach(mode -> keys.add(Map.entry(mode, binding.keys())));
            }
        }
        return new JavaScript.Overridden(names, keys);
    }

    private Subscription hold(Subscription standIn) {
        Subscription held = scope.add(standIn);
        standIns.add(held);
        return held;
    }

    /** A window that takes this up has loaded the plugin by then, unless it is not the current one. */
    private final class Mode implements DisplayMode {
        private final String name;
        private final List<String> endings;

        Mode(String name, List<String> endings) {
            this.name = name;
            this.endings = endings;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String help() {
            return manifest.help();
        }

        @Override
        public List<String> endings() {
            return endings;
        }

        @Override
        public Layout layout(Page page) {
            editor.get(Scheduler.class).soon(Plugin.this::startUnasked);
            return page.plainLayout();
        }
    }
}
