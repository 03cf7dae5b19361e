package org.vireo.remote;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Listens on a socket. Each client has a thread that does all its reading, parsing and writing, and has one request
 * under way at most, so nothing that a client does can hold the editor up.
 */
final class Server {
    private static final int MOST_CLIENTS = 64;
    private static final int LONGEST_REQUEST = 1 << 20;
    /** How long the last answers get to go out when the editor ends. */
    private static final long MILLIS_TO_FINISH = 500;

    private static final long NANOS_AFTER_FAILURE = 100_000_000;

    private final SocketFolder.Claim claim;
    private final Methods methods;
    private final Map<SocketChannel, Thread> clients = new ConcurrentHashMap<>();
    /** The results that clients' threads are waiting for. */
    private final Map<Thread, CompletableFuture<JsonElement>> underWay = new ConcurrentHashMap<>();

    private volatile boolean stopped;

    Server(SocketFolder.Claim claim, Methods methods) {
        this.claim = claim;
        this.methods = methods;
        daemon(this::accept).start();
    }

    String name() {
        return claim.name();
    }

    void close() {
        stopped = true;
        // Removed while it still listens: afterwards the name may be another editor's.
        claim.socket().toFile().delete();
        quietly(claim.channel());
        underWay.values().forEach(result -> result.completeExceptionally(gone()));
        clients.keySet().forEach(client -> quietly(client::shutdownInput));
        long deadline = System.nanoTime() + MILLIS_TO_FINISH * 1_000_000;
        try {
            for (Thread client : clients.values()) {
                TimeUnit.NANOSECONDS.timedJoin(client, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        clients.keySet().forEach(Server::quietly);
    }

    private void accept() {
        while (claim.channel().isOpen()) {
            try {
                admit(claim.channel().accept());
            } catch (IOException closedOrOutOfDescriptors) {
                LockSupport.parkNanos(NANOS_AFTER_FAILURE);
            }
        }
    }

    private void admit(SocketChannel client) {
        if (clients.size() < MOST_CLIENTS) {
            Thread thread = daemon(() -> converse(client));
            clients.put(client, thread);
            thread.start();
        } else {
            quietly(() -> new Wire(client, 0)
                    .write(JsonRpc.failure(new Fault(Fault.UNAVAILABLE, "The server has too many clients"))));
            quietly(client);
        }
    }

    private void converse(SocketChannel client) {
        Wire wire = new Wire(client, LONGEST_REQUEST);
        try {
            for (Optional<String> line = wire.readLine(); line.isPresent(); line = wire.readLine()) {
                Optional<JsonElement> response = JsonRpc.respond(line.get(), this::call);
                if (response.isPresent()) {
                    wire.write(response.get());
                }
            }
        } catch (Fault tooLong) {
            quietly(() -> wire.write(JsonRpc.failure(tooLong)));
        } catch (IOException clientHasGone) {
            // Nobody is left to tell.
        } finally {
            clients.remove(client);
            quietly(client);
        }
    }

    private JsonElement call(String method, JsonObject parameters) {
        CompletableFuture<JsonElement> result = new CompletableFuture<>();
        underWay.put(Thread.currentThread(), result);
        try {
            if (stopped) {
                throw gone();
            }
            methods.start(method, parameters, result);
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof Fault fault
                    ? fault
                    : new Fault(
                            Fault.FAILED,
                            String.valueOf(requireNonNull(e.getCause()).getMessage()));
        } finally {
            underWay.remove(Thread.currentThread());
        }
    }

    private static Fault gone() {
        return new Fault(Fault.UNAVAILABLE, "The editor has stopped serving");
    }

    private static void quietly(Closeable step) {
        try {
            step.close();
        } catch (IOException alreadyGone) {
            // The connection is being given up anyway.
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "vireo-remote");
        thread.setDaemon(true);
        return thread;
    }
}
