package org.vireo.script.js.graal;

/**
 * A script that was sourced. What its modules and callbacks register belongs to it.
 *
 * @param identity its real path, which is the same by whatever name it is sourced
 */
record Script(String identity, String name) {
    /** All code given to {@code :js}. */
    static final Script TYPED = new Script("", "js");
}
