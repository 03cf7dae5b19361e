package org.vireo.help;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.LINE;

import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.Library;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Patterns;
import org.vireo.api.typeset.Links;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Offers {@code :help}, which shows the manual in {@code docs}, and the pages that list options and buffers. */
@Provides({"ExCommand/help", "ExCommand/phelp", "ExCommand/options", "ExCommand/bbrowse", "ExCommand/sbbrowse"})
@Uses({
    Buffers.class,
    Events.class,
    Ex.class,
    Library.class,
    Links.class,
    Messages.class,
    Patterns.class,
    Windows.class,
    Workspace.class
})
public final class HelpBundle extends Contribution {
    private static final String OPTIONS = "Option list";

    @Override
    protected void contribute(Registry registry) {
        registry.add(
                Part.class,
                Part.of(
                        Manual.class,
                        editor -> new Manual(editor.get(Library.class).home().resolve("docs"))));
        registry.add(Part.class, Part.of(HelpViewer.class, HelpViewer::new));
        registry.addAll(
                ExCommand.class,
                Risk.HARMLESS.of(List.of(
                        command("h[elp]", "Show the manual, at a topic, in a window of its own.", true),
                        command("ph[elp]", "Like :help, but in this window; ^T comes back.", false)
                                .rated(Risk.CONTAINED),
                        ExCommand.of(
                                "opt[ions]",
                                NONE,
                                "Show the options of a group, those that match a pattern, or all, with their values and help.",
                                HelpBundle::options,
                                LINE),
                        ExCommand.of(
                                "bb[rowse]",
                                NONE,
                                "Show a page of links to the buffers; with !, to pages like itself too.",
                                call -> buffers(call, false),
                                BANG),
                        ExCommand.of(
                                "sbb[rowse]",
                                NONE,
                                "Do :bbrowse in a new window.",
                                call -> buffers(call, true),
                                BANG))));
    }

    private static void options(ExCall call) {
        String html = new OptionsPage(call.editor()).html(call.argument().strip());
        call.get(Links.class).showPage(OPTIONS, html, !call.buffer().name().equals(OPTIONS));
    }

    private static void buffers(ExCall call, boolean newWindow) {
        call.get(Links.class)
                .showPage(
                        "Buffer list", BuffersPage.html(call.get(Buffers.class).list(), call.bang()), newWindow);
    }

    /** The topic is the rest of the line, so that the keys {@code |} and {@code "} can be asked about. */
    private static ExCommand command(String spelling, String help, boolean ownWindow) {
        return ExCommand.of(spelling, NONE, help, call -> help(call, ownWindow), LINE)
                .completing((editor, start) -> new Lookup(editor, editor.get(Manual.class)).complete(start));
    }

    private static void help(ExCall call, boolean ownWindow) {
        String asked = call.argument().isBlank() ? "help" : call.argument().strip();
        Answer answer = new Lookup(call.editor(), call.get(Manual.class))
                .find(asked)
                .orElseThrow(() -> new EditorException("No help for " + asked));
        if (answer instanceof Topic topic) {
            call.get(HelpViewer.class).show(topic, ownWindow);
        } else if (answer instanceof Answer.Declared declared) {
            call.get(Messages.class).print(declared.name() + "  " + declared.help());
        }
    }
}
