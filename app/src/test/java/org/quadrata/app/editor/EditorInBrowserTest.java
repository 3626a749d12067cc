package org.quadrata.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.quadrata.model.option.Options;

class EditorInBrowserTest {
    private static final String CHANT = "(c4) Lux(fg) no(h)va(g.) (::)";

    @TempDir
    static Path downloads;

    private static Browser browser;

    @TempDir
    Path folder;

    private EditorServer server;

    @BeforeAll
    static void startBrowser() {
        browser = new Browser(downloads);
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void openEditor() throws IOException {
        server = EditorServer.start(folder, 0, Options.DEFAULTS);
        browser.driver.get(server.address());
        browser.one("#page .note");
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    private static void type(CharSequence... keys) {
        browser.one("#source textarea").sendKeys(keys);
    }

    private static void retype(String text, int notes) {
        type(Keys.chord(Keys.CONTROL, "a"), text);
        awaitNotes(notes);
    }

    private static void awaitNotes(int notes) {
        browser.until(() -> browser.all("#page:not(.stale) .note").size() == notes);
    }

    private static Object source() {
        return browser.driver.executeScript("return ace.edit('source').getValue()");
    }

    private static void drop(Map<String, String> files) {
        browser.driver.executeScript("""
                const dataTransfer = new DataTransfer();
                for (const [name, text] of Object.entries(arguments[0])) dataTransfer.items.add(new File([text], name));
                document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
                """, files);
    }

    @Test
    void typingRedrawsAndAFaultKeepsTheLastPicture() {
        retype(CHANT, 4);
        assertThat(browser.all("#page .note"))
                .extracting(note -> note.getDomAttribute("data-pitch"))
                .containsExactly("F3", "G3", "A3", "G3");
        type("\n(");
        WebElement fault = browser.one("#problems .error");
        assertThat(fault.getText()).startsWith("line 2: ");
        assertThat(browser.one("#problems small").getText()).isNotBlank();
        assertThat(browser.one("#source .ace_error").getText()).isEqualTo("2");
        assertThat(browser.all("#page .note")).hasSize(4);
        type("f)");
        awaitNotes(5);
        assertThat(
                        browser.driver.executeScript(
                                "return [...document.querySelectorAll('#page use')].filter(use => !use.getBBox().width).length"))
                .as("outlines that draw nothing")
                .isEqualTo(0L);
        assertThat(browser.all("#problems li")).isEmpty();
    }

    @Test
    void aClickOnANoteGoesToItsSourceAndTheCursorLightsItsNote() {
        retype(CHANT, 4);
        browser.until(() -> !browser.all("#page .bar").isEmpty()
                && browser.all("#problems li").isEmpty());
        new Actions(browser.driver)
                .moveToElement(browser.one("#page .note[data-pitch=A3]"))
                .click()
                .perform();
        assertThat(browser.driver.executeScript("return ace.edit('source').getCursorPosition().column"))
                .isEqualTo((long) CHANT.indexOf('h'));
        assertThat(browser.one("#page .current").getDomAttribute("data-pitch")).isEqualTo("A3");
        type(Keys.HOME);
        assertThat(browser.one("#page .current").getDomAttribute("data-pitch")).isEqualTo("F3");
    }

    @Test
    void unsavedTextSurvivesAReloadAndIsThenSaved() throws IOException {
        retype(CHANT, 4);
        browser.driver.navigate().refresh();
        awaitNotes(4);
        type(Keys.chord(Keys.CONTROL, "s"));
        browser.until(() -> browser.one("#state").getText().equals("Saved"));
        assertThat(folder.resolve("untitled.gabc")).hasContent(CHANT);

        Files.writeString(folder.resolve("untitled.gabc"), "another's");
        browser.one("#save").click();
        assertThat(browser.one("#state.alarm").getText()).contains("changed on disk");
        assertThat(folder.resolve("untitled.gabc")).hasContent("another's");
    }

    @Test
    void everyFormatDownloads() {
        for (WebElement choice : browser.all("#downloads button")) {
            browser.one("#downloads summary").click();
            choice.click();
            Path file = downloads.resolve("untitled." + choice.getDomAttribute("data-extension"));
            browser.until(() -> file.toFile().length() > 0);
        }
        assertThat(downloads.resolve("untitled.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF-");
        assertThat(downloads.resolve("untitled.mei")).content().contains("<nc ");
    }

    @Test
    void lyricsAndFileNamesStayText() throws IOException {
        String name = "<img src=x id=intruder>.gabc";
        Files.writeString(folder.resolve(name), "(c4) $<img id=intruder$>(f) (::)");
        browser.one("#open").click();
        assertThat(browser.one("#files button").getText()).isEqualTo(name);
        browser.one("#files button").click();
        awaitNotes(1);
        assertThat(browser.all("#intruder")).isEmpty();
    }

    @Test
    void theControlsTransposeAndTheSoundingNoteIsLit() {
        retype(CHANT, 4);
        browser.one("#transpose").sendKeys("up a fi");
        browser.until(() -> "C4".equals(browser.one("#page .note").getDomAttribute("data-pitch")));
        browser.one("#play").click();
        assertThat(browser.one("#page .sounding").getDomAttribute("class")).contains("note");
    }

    @Test
    void aSignIsInsertedAtTheCursor() {
        type(Keys.chord(Keys.CONTROL, "a"), "(c4) Lux");
        browser.one("#reference summary").click();
        browser.one("#signs button:nth-child(3)").click();
        awaitNotes(2);
        assertThat(source()).isEqualTo("(c4) Lux(fh)");
    }

    @Test
    void aDroppedFileOpensAndSeveralAreCompared() {
        drop(Map.of("a.gabc", CHANT));
        awaitNotes(4);
        drop(Map.of("a.gabc", CHANT, "b.gabc", CHANT.replace("(h)", "(hi)")));
        awaitNotes(9);
        assertThat(source()).isEqualTo(CHANT);
    }

    @Test
    void aBookPreviewsAsItsPdf() {
        drop(Map.of("book.md", "# Lux\n\n```gabc\n" + CHANT + "\n```\n"));
        assertThat(browser.one("#book:not([hidden])").getDomAttribute("src")).startsWith("blob:");
    }
}
