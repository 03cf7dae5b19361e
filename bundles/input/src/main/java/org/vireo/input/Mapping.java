package org.vireo.input;

/**
 * A map or an abbreviation, in one mode.
 *
 * @param asCommands whether its keys run as vi commands even while text is being typed
 * @param onlyIn the {@code mapmode} that it needs; empty for any
 */
record Mapping(String keys, String replacement, boolean mappable, boolean asCommands, String onlyIn) {}
