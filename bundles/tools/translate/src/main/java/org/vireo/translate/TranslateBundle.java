package org.vireo.translate;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Event;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.Library;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;

/** Puts messages in other words, if there is a file of them. */
@Provides({"Listener/MessagesFound", "Option/terse", "Option/te", "Option/locale", "Option/msgcat"})
@Uses({Expressions.class, Library.class, Messages.class, Options.class, Trust.class})
public final class TranslateBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Translator.class, Translator::new));
        registry.add(
                Listener.class, new Listener("messages found", Set.of(Events.MESSAGES_FOUND), TranslateBundle::reload));
        registry.add(
                Listener.class,
                Listener.ofOptions(
                        "translation", Set.of("terse", "locale", "msgcat", "elvispath"), TranslateBundle::reload));
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(
                        List.of(
                                Option.flag("terse te", GLOBAL, false, "Whether messages are left untranslated.")
                                        .rated(Risk.HARMLESS),
                                Option.string(
                                                "locale",
                                                GLOBAL,
                                                "",
                                                "The user's language, which chooses the file of messages. It starts as $LC_ALL, $LC_MESSAGES or $LANG.")
                                        .following(in ->
                                                localeOf(in.owner(Editor.class).host())),
                                Option.string(
                                        "msgcat",
                                        GLOBAL,
                                        "",
                                        "A file of messages, or a catalog of nvi's, that outranks those along elvispath. If it ends with /, the folder that has vi_LOCALE."))));
    }

    private static void reload(Editor editor, Event event) {
        editor.get(Translator.class).reload();
    }

    private static String localeOf(Host host) {
        return host.variable("LC_ALL")
                .or(() -> host.variable("LC_MESSAGES"))
                .or(() -> host.variable("LANG"))
                .orElse("");
    }
}
