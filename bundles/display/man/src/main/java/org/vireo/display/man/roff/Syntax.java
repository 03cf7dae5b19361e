package org.vireo.display.man.roff;

/** The characters that start requests and escapes, which a page may change. */
final class Syntax {
    char control = '.';
    char noBreakControl = '\'';
    char escape = '\\';
    boolean escapes = true;

    boolean startsRequest(Phrase line) {
        char first = line.charAt(0);
        return first == control || first == noBreakControl;
    }

    /** A line as it would be written with the usual escape character, so that nothing else need know of another. */
    Phrase withBackslashes(Phrase line) {
        if (escapes && escape == '\\') {
            return line;
        }
        Phrase.Builder usual = new Phrase.Builder();
        for (int at = 0; at < line.length(); at++) {
            char character = line.charAt(at);
            if (escapes && character == escape) {
                usual.append('\\', line.offsetAt(at));
            } else {
                usual.append(character == '\\' ? "\\\\" : String.valueOf(character), line.offsetAt(at));
            }
        }
        return usual.build();
    }
}
