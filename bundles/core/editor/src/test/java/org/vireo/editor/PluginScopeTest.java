package org.vireo.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.core.Editor;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Scope;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** What a plugin starts ends with it, and what it hid comes back. */
class PluginScopeTest {
    @TempDir
    Path folder;

    private PluginScope open(Editor editor) {
        return editor.scopeOf(this).open("tidy", Set.of(), null);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '│', textBlock = """
            map Q Auser<Esc>          │ map Q Aplugin<Esc>          │ Q              │ plugin │ user
            ab w user                 │ ab w plugin                 │ Aw<Esc>        │ plugin │ user
            alias say normal Auser    │ alias say normal Aplugin    │ :say<CR>       │ plugin │ user
            au User Go normal Auser   │ au User Go normal Aplugin   │ :doa User Go<CR> │ userplugin │ user
            """)
    void whatItsCommandsDefineGoesWithIt(String users, String plugins, String keys, String during, String after)
            throws IOException {
        PluginScope[] plugin = new PluginScope[1];
        try (Headless screen = Product.edit(folder, "\n")) {
            screen.with(editor -> {
                editor.get(Ex.class).run(users);
                plugin[0] = open(editor);
                plugin[0].enter(() -> editor.get(Ex.class).run(plugins));
            });
            assertThat(screen.type(keys).screen()).startsWith(during);
            assertThat(screen.type("0D")
                            .with(editor -> plugin[0].close())
                            .type(keys)
                            .screen())
                    .startsWith(after);
        }
    }

    @Test
    void whatAScriptsCommandsDefineStays() throws IOException {
        try (Headless screen = Product.edit(folder, "\n")) {
            screen.with(editor -> {
                try (PluginScope script = editor.scopeOf(this).openScript("init.js")) {
                    script.enter(() -> editor.get(Ex.class).run("map Q Akept<Esc>"));
                }
            });
            assertThat(screen.type("Q").screen()).startsWith("kept");
        }
    }

    @Test
    void onlyItsHostsCodeIsItsOwn() {
        Product.PLATFORM.inEditor(editor -> {
            List<String> heard = new ArrayList<>();
            PluginScope plugin = open(editor);
            Object anothers = editor.get(Ex.class);
            Scope before = editor.scopeOf(anothers);
            plugin.enter(() -> {
                assertThat(editor.acting()).contains(plugin);
                assertThat(editor.scopeOf(this)).isSameAs(plugin);
                assertThat(editor.scopeOf(anothers)).isSameAs(before);
                editor.offer(ExCommand.class, ExCommand.of("tidyup", ExCommand.Range.NONE, "", call -> {}));
                editor.get(Events.class)
                        .subscribe(
                                "User",
                                event -> heard.add(editor.acting().orElseThrow().name()));
                editor.get(Scheduler.class).soon(() -> heard.add("timer"));
            });
            assertThat(editor.acting()).isEmpty();
            editor.get(Events.class).fire("User", "");
            plugin.close();
            editor.get(Events.class).fire("User", "");
            editor.get(Scheduler.class).runUntil(() -> false, 0);
            assertThat(heard).containsExactly("tidy");
            assertThat(editor.extensions().find(ExCommand.class, "tidyup")).isEmpty();
            return true;
        });
    }

    @Test
    void oneThatIsLoadedForAnotherOutlivesIt() {
        Product.PLATFORM.inEditor(editor -> {
            PluginScope first = open(editor);
            PluginScope second = first.act(() -> open(editor));
            first.close();
            assertThat(second.isOpen()).isTrue();
            return true;
        });
    }
}
