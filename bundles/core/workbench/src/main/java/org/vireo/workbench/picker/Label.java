package org.vireo.workbench.picker;

/**
 * An item's words, made ready for matching.
 *
 * @param lastPart where its last part starts, if it is a path
 */
@SuppressWarnings("ArrayRecordComponent") // Matching is quicker in an array, and labels are never compared.
record Label(String text, char[] folded, long letters, int lastPart) {
    static Label of(String text) {
        char[] folded = Query.fold(text);
        return new Label(text, folded, Query.lettersOf(folded), text.lastIndexOf('/', text.length() - 2) + 1);
    }

    boolean startsWord(int at) {
        if (at == 0) {
            return true;
        }
        char before = folded[at - 1];
        boolean afterWord = (before >= 'a' && before <= 'z') || (before >= '0' && before <= '9') || before >= 0x80;
        return !afterWord || (text.charAt(at) != folded[at] && text.charAt(at - 1) == before);
    }
}
