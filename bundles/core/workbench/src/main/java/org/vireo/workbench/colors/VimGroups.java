package org.vireo.workbench.colors;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.vireo.api.text.Words;

/** Vim's names for faces, in lower case. */
final class VimGroups {
    /** Each group, and the face that does its job. */
    private static final Map<String, String> FACES = Words.pairs("""
            normalnc idle linenr lnum cursorlinenr cursorlnum modemsg showmode visual selection search hlsearch
            statusline status statuslinenc idlestatus vertsplit separator winseparator separator errormsg error
            folded fold spellbad spell pmenu menu pmenusel menuchoice normalfloat popup floatborder popupborder
            character char statement keyword type other preproc prep identifier variable title heading
            diffdelete filler msgarea bottom""");

    /** Groups that nothing of Vireo's is drawn in, but that {@code :match} and {@code statusline} may well name. */
    private static final Map<String, String> LOOKS = Map.of(
            "todo", "bold boxed #ffd75f on black",
            "warningmsg", "#ffaf5f or #af5f00",
            "incsearch", "like selection",
            "constant", "like number",
            "special", "like specialkey",
            "directory", "like function",
            "wildmenu", "like menuchoice");

    private VimGroups() {}

    static String faceOf(String group) {
        return FACES.getOrDefault(group, group);
    }

    /** How a group looks where it is named as a face, unless a face of that name has been given a look. */
    static Optional<Look> lookOf(String group) {
        String written = FACES.containsKey(group) ? "like " + FACES.get(group) : LOOKS.get(group);
        return Optional.ofNullable(written).map(attributes -> Look.parse(attributes, false));
    }

    static Set<String> names() {
        Set<String> names = new TreeSet<>(FACES.keySet());
        names.addAll(LOOKS.keySet());
        return names;
    }
}
