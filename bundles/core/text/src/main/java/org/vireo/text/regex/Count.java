package org.vireo.text.regex;

import java.util.Optional;

/** How often an atom is repeated, as written between braces. */
record Count(int least, int most, boolean lazy) {
    static Optional<Count> of(String written) {
        boolean lazy = written.startsWith("-");
        String bounds = lazy ? written.substring(1) : written;
        if (!bounds.matches("\\d{0,5}(,\\d{0,5})?")) {
            return Optional.empty();
        }
        int comma = bounds.indexOf(',');
        String least = comma < 0 ? bounds : bounds.substring(0, comma);
        String most = bounds.substring(comma + 1);
        int one = least.isEmpty() ? 0 : Integer.parseInt(least);
        int other = most.isEmpty() ? Term.ANY : Integer.parseInt(most);
        // The bounds may be given in either order.
        return Optional.of(new Count(Math.min(one, other), Math.max(one, other), lazy));
    }
}
