package org.vireo.display.man.roff;

/**
 * Bounds the text that macros, strings and loops may make. Once it is spent they make nothing, while the page's own
 * text is still shown. Each line of the page has a share, so that one runaway macro does not starve the rest.
 */
final class Budget {
    private static final int DEEPEST = 100;
    private static final int FOR_ONE_LINE = 400_000;
    private static final int FOR_ANY_PAGE = 2_000_000;
    private static final int FOR_EACH_BYTE = 8;

    /** What each call or turn of a loop costs besides its text, so that empty ones are not free. */
    private static final int OVERHEAD = 8;

    private long forPage;
    private long forLine;
    private int depth;

    Budget(int sourceLength) {
        forPage = FOR_ANY_PAGE + (long) FOR_EACH_BYTE * sourceLength;
    }

    void startLine() {
        forLine = Math.min(FOR_ONE_LINE, forPage);
    }

    /** Pays for so many characters, if it can. */
    boolean spend(int characters) {
        long price = (long) characters + OVERHEAD;
        if (price > forLine) {
            return false;
        }
        forLine -= price;
        forPage -= price;
        return true;
    }

    /** Runs work that may recurse, unless too much is nested already. */
    void nest(Runnable work) {
        if (depth < DEEPEST) {
            depth++;
            work.run();
            depth--;
        }
    }
}
