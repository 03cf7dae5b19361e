package org.vireo.display.syntax;

import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Messages;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.display.syntax.description.Language;

/** Plain text, in the faces of a language's tokens. */
final class SyntaxMode implements DisplayMode {
    @Override
    public String name() {
        return "syntax";
    }

    @Override
    public String help() {
        return "Source code in colour. The language is the one named, or else that of the file.";
    }

    @Override
    public Layout layout(Page page) {
        Languages languages = page.editor().get(Languages.class);
        Buffer buffer = page.settings().owner(Buffer.class);
        String name = page.argument().strip();
        Optional<Language> language = name.isEmpty() ? languages.of(buffer) : languages.named(name);
        if (language.isPresent()) {
            return new SyntaxLayout(page, buffer, language.get());
        }
        if (!name.isEmpty()) {
            page.editor().get(Messages.class).info("No description of the language " + name);
        }
        return page.plainLayout();
    }
}
