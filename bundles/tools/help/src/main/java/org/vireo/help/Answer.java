package org.vireo.help;

/** What is known of a topic. */
sealed interface Answer permits Topic, Answer.Declared {
    /** What an extension that the manual does not know says of itself. */
    record Declared(String name, String help) implements Answer {}
}
