package org.vireo.ex.parse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.FormOverride;
import org.vireo.api.ex.ExCommand;

/**
 * One parsed command.
 *
 * @param command null if there are only addresses
 * @param rest what follows it after a {@code |}
 */
public record Statement(
        List<Address> addresses,
        @Nullable ExCommand command,
        boolean bang,
        int repeats,
        char register,
        OptionalLong count,
        Optional<String> targetBuffer,
        Optional<Address> target,
        String flags,
        FormOverride form,
        String plusCommand,
        String argument,
        String rest,
        Memo memo) {}
