package org.vireo.oldoptions;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Set;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.window.Windows;

/** Offers the options of elvis and nvi that few start-up files set, and that most starts therefore never load. */
@Provides({
    "Option/bb",
    "Option/ww",
    "Option/os",
    "Option/version",
    "Option/ver",
    "Option/bitsperchar",
    "Option/bits",
    "Option/combined",
    "Option/inputencoding",
    "Option/w9600",
    "Option/filelock",
    "Option/mesg",
    "Option/blkcache",
    "Option/cache",
    "Option/blkfill",
    "Option/bfill",
    "Option/blkgrow",
    "Option/bgr",
    "Option/blkhash",
    "Option/hash",
    "Option/blkhit",
    "Option/bh",
    "Option/blkmiss",
    "Option/bm",
    "Option/blksize",
    "Option/bsz",
    "Option/blkwrite",
    "Option/bw",
    "Option/codepage",
    "Option/cpg",
    "Option/encoding",
    "Option/enc",
    "Option/hardtabs",
    "Option/ht",
    "Option/more",
    "Option/mo",
    "Option/novice",
    "Option/pollfrequency",
    "Option/pf",
    "Option/redraw",
    "Option/re",
    "Option/slowopen",
    "Option/slow",
    "Option/sourceany",
    "Option/ttyfast",
    "Option/tf",
    "Option/w300",
    "Option/w1200"
})
@Uses({Buffers.class, Events.class, Messages.class, Options.class, Windows.class})
public final class OldOptionsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.addAll(Option.class, InertOptions.ALL);
        registry.addAll(Option.class, FixedOptions.ALL);
        registry.addAll(
                Option.class,
                Risk.HARMLESS.of(List.of(
                        Option.string(
                                "bb",
                                Option.Scope.FILE,
                                "",
                                "A variable for scripts, of which each buffer has its own."),
                        Option.string(
                                "ww",
                                Option.Scope.WINDOW,
                                "",
                                "A variable for scripts, of which each window has its own. To :set, ww is whichwrap."),
                        Option.number(
                                        "w9600",
                                        GLOBAL,
                                        0,
                                        0,
                                        9999,
                                        "Nvi's view of window, for lines faster than 1200 baud, as all now are.")
                                .viewing(
                                        in -> in.get(OptionKeys.WINDOW),
                                        (in, lines) -> in.set(OptionKeys.WINDOW, (Long) lines)))));
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(List.of(
                        Option.flag(
                                "filelock",
                                GLOBAL,
                                false,
                                "Nvi's lock: whether open files are locked. One that another program has locked opens readonly, and is warned of by :read and :write."),
                        Option.flag(
                                "mesg",
                                GLOBAL,
                                true,
                                "Whether other users may write to the terminal, if they could before."))));
        registry.add(Part.class, Part.of(FileLocks.class, FileLocks::new));
        registry.add(Part.class, Part.of(TerminalAccess.class, TerminalAccess::new));
        registry.add(
                Listener.class,
                Listener.ofOptions(
                        "file locks",
                        Set.of("filelock"),
                        (editor, event) -> editor.get(FileLocks.class).follow()));
        registry.add(
                Listener.class,
                Listener.ofOptions(
                        "terminal access",
                        Set.of("mesg"),
                        (editor, event) -> editor.get(TerminalAccess.class).follow()));
    }
}
