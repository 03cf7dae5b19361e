package org.vireo.remote;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Launch;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Utf8;

/** The client: {@code --remote}, its kin, and {@code --serverlist}. */
final class RemoteApplication implements Application {
    private static final int LONGEST_RESPONSE = 1 << 28;

    @Override
    public String name() {
        return "remote";
    }

    @Override
    public int run(Launch launch) {
        try {
            ClientArguments arguments = new ClientArguments(launch.arguments());
            if (isRestricted(launch, arguments)) {
                // The server would run the programs that this editor may not.
                throw new EditorException("remote control is not allowed in restricted mode");
            }
            SocketFolder folder = new SocketFolder(launch.host());
            String name = arguments.server.orElse(SocketFolder.DEFAULT_NAME);
            if (!arguments.files.isEmpty()) {
                Optional<Path> socket = folder.find(name);
                if (socket.isEmpty()) {
                    return editLocally(launch, arguments, name);
                }
                call(socket.get(), Methods.OPEN, opening(launch.host(), arguments));
            }
            arguments.steps.forEach(step -> perform(launch.host(), folder, name, step));
            return 0;
        } catch (EditorException e) {
            complain(launch.host(), e.getMessage());
            return e instanceof Fault fault ? fault.exitStatus() : 1;
        }
    }

    private static boolean isRestricted(Launch launch, ClientArguments arguments) {
        return launch.setting("vireo.program", "vireo").matches("r(g?vi|ex).*")
                || arguments.others.stream().anyMatch(word -> word.matches("-[a-zA-Z\\d]*Z.*"));
    }

    private static void perform(Host host, SocketFolder folder, String name, ClientArguments.Step step) {
        if (step.flag().equals("--serverlist")) {
            folder.names().forEach(found -> say(host.out(), found));
            return;
        }
        Path socket = folder.find(name).orElseThrow(() -> new EditorException("no server is named " + name));
        boolean keys = step.flag().equals("--remote-send");
        JsonObject parameters = new JsonObject();
        parameters.addProperty(keys ? "keys" : "expression", step.argument());
        JsonElement result = call(socket, keys ? Methods.SEND_KEYS : Methods.EVALUATE, parameters);
        if (result.isJsonPrimitive()) {
            say(host.out(), result.getAsString());
        }
    }

    private static JsonObject opening(Host host, ClientArguments arguments) {
        JsonArray files = new JsonArray();
        for (String file : arguments.files) {
            // The server has a working directory of its own.
            boolean absolute = file.startsWith("/") || file.matches("\\w\\w+://.*");
            files.add(absolute ? file : host.directory() + "/" + file);
        }
        JsonObject parameters = new JsonObject();
        parameters.add("files", files);
        arguments.command.ifPresent(command -> parameters.addProperty("command", command));
        parameters.addProperty("wait", arguments.opener.contains("-wait"));
        return parameters;
    }

    private static JsonElement call(Path socket, String method, JsonObject parameters) {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            Wire wire = new Wire(channel, LONGEST_RESPONSE);
            wire.write(JsonRpc.request(method, parameters));
            return JsonRpc.resultOf(Wire.parse(wire.readLine().orElseThrow(() -> new IOException("it has gone"))));
        } catch (IOException e) {
            throw EditorException.of("no answer from " + socket.getFileName(), e);
        }
    }

    private static int editLocally(Launch launch, ClientArguments arguments, String name) {
        List<String> local = arguments.forLocalEditor();
        if (!arguments.opener.endsWith("-silent")) {
            complain(launch.host(), "no server is named " + name + "; editing here");
        }
        return launch.extensions()
                .find(Application.class, "editor")
                .orElseThrow(() -> new EditorException("no bundle provides the editor"))
                .run(new Launch(local, launch.host(), launch.settings(), launch.extensions(), launch.timeline()));
    }

    private static void complain(Host host, String trouble) {
        say(host.err(), "vireo: " + Glyphs.printable(trouble));
    }

    private static void say(OutputStream stream, String line) {
        try {
            stream.write(Utf8.encode(line + "\n"));
            stream.flush();
        } catch (IOException nobodyIsListening) {
            // There is nowhere left to report that.
        }
    }
}
