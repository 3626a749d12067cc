package org.quadrata.app.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Prints the time from a keystroke to the painted picture, for a running editor and a gabc file. */
public final class KeystrokeBenchmark {
    private static final int KEYSTROKES = 200;

    /** A task queued from an animation frame runs once that frame is painted. */
    private static final String SCRIPT = """
            const [text, keystrokes, done] = arguments;
            const editor = ace.edit("source");
            const painted = () => new Promise((resolve) => new MutationObserver((_, observer) => {
              observer.disconnect();
              requestAnimationFrame(() => setTimeout(resolve));
            }).observe(document.getElementById("page"), {subtree: true, childList: true, attributeFilter: ["aria-label"]}));
            const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
            (async () => {
              editor.session.setValue(text);
              editor.moveCursorToPosition(editor.session.doc.indexToPosition(text.indexOf(")", text.length / 2) + 1, 0));
              await pause(2000);
              const times = [];
              for (let i = 0; i < keystrokes; i++) {
                const start = performance.now();
                if (i % 2) editor.remove("left"); else editor.insert("m");
                await painted();
                times.push(performance.now() - start);
                await pause(100);
              }
              done(times);
            })();
            """;

    private KeystrokeBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (Browser browser = new Browser(Path.of("target"))) {
            browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
            browser.driver.get(arguments[0]);
            browser.one("#page .note");
            List<?> answer = (List<?>)
                    browser.driver.executeAsyncScript(SCRIPT, Files.readString(Path.of(arguments[1])), KEYSTROKES);
            double[] times = answer.stream()
                    .mapToDouble(time -> ((Number) time).doubleValue())
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%d notes: median %.0f ms, 95th percentile %.0f ms%n",
                    browser.all("#page .note").size(),
                    times[times.length / 2],
                    times[times.length * 95 / 100]);
        }
    }
}
