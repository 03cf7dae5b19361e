package org.vireo.display.syntax;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.Library;
import org.vireo.display.syntax.description.Catalogue;

/** One editor's languages: those of the files along {@code elvispath}, read again when they change. */
final class Languages {
    private final Editor editor;
    private @Nullable Catalogue catalogue;

    Languages(Editor editor) {
        this.editor = editor;
    }

    Catalogue catalogue() {
        List<Path> files = Catalogue.filesOf(editor.get(Library.class).findAll("elvis.syn", "syntax"));
        if (catalogue == null || !catalogue.isTrueTo(files)) {
            catalogue = new Catalogue(files, editor.get(Messages.class)::error);
        }
        return catalogue;
    }
}
