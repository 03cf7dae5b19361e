package org.vireo.api.event;

/**
 * Something that happened.
 *
 * @param name its autocommand name, such as {@code BufWritePre}
 * @param subject what patterns are matched against, usually a file name
 */
public record Event(String name, String subject) {}
