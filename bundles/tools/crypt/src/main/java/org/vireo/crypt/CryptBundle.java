package org.vireo.crypt;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Decryption;
import org.vireo.api.buffer.Secrets;
import org.vireo.api.core.Part;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FlagHandler;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;

/** Offers {@code :X}, and the means to open what it has encrypted. */
@Provides({"Decryption/sole", "FlagHandler/-x", "Part/org.vireo.api.buffer.Secrets", "ExCommand/X"})
@Uses({Buffers.class, Events.class, Keyboard.class, LineEditor.class, Options.class, Screen.class, Windows.class})
public final class CryptBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(
                Decryption.class,
                (editor, bytes, name) -> editor.get(Secrets.class).open(bytes, name));
        registry.add(
                FlagHandler.class,
                new FlagHandler(
                        "-x",
                        (editor, unused) -> ((KeyRing) editor.get(Secrets.class))
                                .choose(editor.get(Windows.class).current().buffer(), true)));
        registry.add(Part.class, Part.of(Secrets.class, KeyRing::new));
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "X",
                                ExCommand.Range.NONE,
                                "Ask for a key to write this buffer under; an empty one ends encryption. With !, it serves every file opened later too.",
                                call -> ((KeyRing) call.get(Secrets.class)).choose(call.buffer(), call.bang()),
                                ExCommand.Takes.BANG)
                        .rated(Risk.CONTAINED));
    }
}
