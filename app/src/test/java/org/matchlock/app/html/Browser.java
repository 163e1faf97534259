package org.matchlock.app.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One tab of a headless Chromium, driven by the DevTools protocol over a pipe. */
final class Browser implements AutoCloseable {
    private static final Map<String, Integer> KEY_CODES =
            Map.of("Tab", 9, "Enter", 13, "End", 35, "Home", 36, "ArrowUp", 38, "ArrowDown", 40);

    /** The uncaught errors and the refusals by the page's policy since the page was opened. */
    final List<String> faults = new ArrayList<>();

    final List<String> requests = new ArrayList<>();
    private final Process process;
    private String session;
    private boolean loaded;
    private int lastId;

    Browser(Path chromium, Path profile) throws IOException {
        // Chromium wants its pipes as descriptors 3 and 4, which only a shell can arrange.
        List<String> command = new ArrayList<>(
                List.of("sh", "-c", "exec \"$@\" 3<&0 4>&1 </dev/null >/dev/null 2>&1", "sh", chromium.toString()));
        command.addAll(List.of(
                "--headless",
                "--remote-debugging-pipe",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1400,1000",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("TMPDIR", profile.getParent().toString());
        process = builder.start();
        String target = send("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .getAsString();
        session = send("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .getAsString();
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            send(domain + ".enable", Map.of());
        }
    }

    void open(Path page) throws IOException {
        faults.clear();
        requests.clear();
        loaded = false;
        send("Page.navigate", Map.of("url", page.toUri().toString()));
        while (!loaded) {
            receive();
        }
    }

    /** The value of an expression, once the page has been drawn. */
    JsonElement value(String expression) throws IOException {
        String later = "new Promise(requestAnimationFrame).then(() => " + expression + ")";
        JsonObject reply =
                send("Runtime.evaluate", Map.of("expression", later, "returnByValue", true, "awaitPromise", true));
        assertThat(reply.get("exceptionDetails")).as(expression).isNull();
        return reply.getAsJsonObject("result").get("value");
    }

    /** The text of each element that a selector finds. */
    List<String> texts(String selector) throws IOException {
        String all = "[...document.querySelectorAll(" + new Gson().toJson(selector)
                + ")].map(e => e.ariaLabel ?? e.textContent)";
        return value(all).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    /** Clicks with the mouse on the first such element whose text has these words. */
    void click(String selector, String words) throws IOException {
        String element = "[...document.querySelectorAll(%s)].find(e => e.textContent.includes(%s))"
                .formatted(new Gson().toJson(selector), new Gson().toJson(words));
        JsonObject box = value(element + ".getBoundingClientRect().toJSON()").getAsJsonObject();
        double x = box.get("x").getAsDouble() + box.get("width").getAsDouble() / 2;
        double y = box.get("y").getAsDouble() + box.get("height").getAsDouble() / 2;
        for (String type : List.of("mousePressed", "mouseReleased")) {
            send("Input.dispatchMouseEvent", Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
        }
    }

    void press(String... keys) throws IOException {
        for (String key : keys) {
            int code = KEY_CODES.getOrDefault(key, 0);
            send(
                    "Input.dispatchKeyEvent",
                    Map.of(
                            "type",
                            "keyDown",
                            "key",
                            key,
                            "windowsVirtualKeyCode",
                            code,
                            "text",
                            key.length() == 1 ? key : ""));
        }
    }

    JsonObject send(String method, Map<String, Object> parameters) throws IOException {
        Map<String, Object> message = new HashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
        message.put("sessionId", session);
        process.getOutputStream().write((new Gson().toJson(message) + "\0").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        JsonObject reply = receive();
        while (!reply.has("id")) {
            reply = receive();
        }
        assertThat(reply.get("error")).as(method).isNull();
        return reply.getAsJsonObject("result");
    }

    private JsonObject receive() throws IOException {
        var bytes = new ByteArrayOutputStream();
        for (int next = process.getInputStream().read();
                next != 0;
                next = process.getInputStream().read()) {
            if (next < 0) {
                throw new IOException("Chromium has ended");
            }
            bytes.write(next);
        }
        JsonObject message =
                JsonParser.parseString(bytes.toString(StandardCharsets.UTF_8)).getAsJsonObject();
        JsonObject event = message.getAsJsonObject("params");
        switch (message.has("method") ? message.get("method").getAsString() : "") {
            case "Page.loadEventFired" -> loaded = true;
            case "Runtime.exceptionThrown", "Log.entryAdded" -> faults.add(event.toString());
            case "Network.requestWillBeSent" ->
                requests.add(event.getAsJsonObject("request").get("url").getAsString());
            default -> {}
        }
        return message;
    }

    /** Waits for its helpers too, which would otherwise write to the profile while that is being deleted. */
    @Override
    public void close() {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
