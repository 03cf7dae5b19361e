package org.vireo.display.hex;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.util.List;
import java.util.Locale;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Workspace;

/** The commands for bytes. Each puts the window in the mode {@code hex}, where alone a cursor can be on any byte. */
final class HexCommands {
    static final List<ExCommand> ALL = List.of(
            ExCommand.of(
                    "hex",
                    NONE,
                    "Show the file's own bytes, reading it again if its line ends or byte-order mark were converted.",
                    HexCommands::hex,
                    BANG),
            ExCommand.of(
                    "hexg[oto]",
                    NONE,
                    "Go to an offset, in decimal or after 0x in hex; with + or -, go that far.",
                    HexCommands::goTo,
                    TEXT),
            ExCommand.of(
                    "hexf[ind]",
                    NONE,
                    "Search for bytes given as hex digits; with !, backward.",
                    call -> ByteSearch.start(call.get(HexState.class), call.argument(), !call.bang())
                            .run(inHex(call), false, 1),
                    BANG,
                    TEXT));

    private HexCommands() {}

    private static void hex(ExCall call) {
        Settings settings = call.window().settings();
        if (!Bytes.discrepancy(settings).isEmpty()) {
            call.get(Trust.class).require(Risk.CONTAINED, ":edit");
            boolean binary = settings.get(OptionKeys.BINARY);
            settings.set(OptionKeys.BINARY, true);
            try {
                call.get(Workspace.class).revert(call.bang());
            } finally {
                settings.set(OptionKeys.BINARY, binary);
            }
        }
        inHex(call);
    }

    private static void goTo(ExCall call) {
        String written = call.argument().strip().toLowerCase(Locale.ROOT);
        if (!written.matches("[-+]?(0x\\p{XDigit}{1,15}|\\d{1,18})")) {
            throw new EditorException("An offset is a number such as 496, 0x1f0 or +16");
        }
        long number = Long.parseLong(written.replace("0x", ""), written.contains("0x") ? 16 : 10);
        Bytes bytes = inHex(call);
        long offset = Character.isDigit(written.charAt(0)) ? number : bytes.cursor() + number;
        if (offset < 0 || offset > bytes.last()) {
            throw new EditorException(
                    "Offsets go from 0 to " + bytes.last() + " (0x" + Long.toHexString(bytes.last()) + ")");
        }
        bytes.jumpTo(offset);
    }

    private static Bytes inHex(ExCall call) {
        if (!call.window().viewport().showsBytes()) {
            call.window().display("hex");
            call.window().viewport().reveal();
        }
        return new Bytes(call.editor(), call.window());
    }
}
