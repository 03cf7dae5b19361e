package org.vireo.api.display;

import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;

/** Tells the language of a file. */
public interface LanguageDetector extends SoleService {
    /** The language that a file's name, or its {@code #!} line, stands for. */
    Optional<String> languageOf(Editor editor, String clue);
}
