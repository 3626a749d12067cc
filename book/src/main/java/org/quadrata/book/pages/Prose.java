package org.quadrata.book.pages;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrata.book.file.Inline;
import org.quadrata.book.file.Link;
import org.quadrata.book.file.Links;
import org.quadrata.book.fop.Fo;
import org.quadrata.fonts.text.FontStyle;
import org.quadrata.model.Text;

/** Sets running text: its styles, its links, and the liturgical signs, which are red and stay by their words. */
final class Prose {
    private static final Pattern SIGN = Pattern.compile("[℣℟Ⱥ]\\.?|[✠†*]");
    private static final Pattern BREAKABLE_GAP = Pattern.compile("(?<=[℣℟Ⱥ]\\.|[℣℟Ⱥ«]) | (?=[†*:;?!»])");

    private final Fo fo;
    private final Links links;

    Prose(Fo fo, Links links) {
        this.fo = fo;
        this.links = links;
    }

    /** The face of some words in a block of another; italics in italics are upright. */
    static FontStyle face(Set<Text.Style> styles, FontStyle block) {
        return new FontStyle(
                block.bold() || styles.contains(Text.Style.BOLD),
                block.italic() != styles.contains(Text.Style.ITALIC),
                block.smallCaps() || styles.contains(Text.Style.SMALL_CAPS));
    }

    /** Whether the space at an index is one where no line may end. */
    static boolean holds(CharSequence text, int space) {
        return BREAKABLE_GAP
                .matcher(text)
                .region(space, space + 1)
                .useTransparentBounds(true)
                .matches();
    }

    /** Sends the text to an open block, whose face is {@code block}. */
    void write(List<Inline> text, FontStyle block) {
        for (Inline inline : text) {
            if (inline instanceof Inline.Words words) {
                linked(words.link(), () -> words(words, block));
            } else if (inline instanceof Inline.PageNumber number) {
                links.key(number.link())
                        .ifPresent(key -> linked(
                                number.link(),
                                () -> pageNumber(key, face(number.styles(), block), ink(number.styles()))));
            } else {
                fo.empty("block");
            }
        }
    }

    void pageNumber(String key, FontStyle face, String ink) {
        fo.empty(
                "page-number-citation",
                "ref-id",
                key,
                "font-family",
                Fo.FOLIOS,
                "font-style",
                face.italic() ? "italic" : "normal",
                "color",
                ink);
    }

    private void words(Inline.Words words, FontStyle block) {
        String text = BREAKABLE_GAP.matcher(words.text()).replaceAll("\u00a0");
        boolean styled = !words.styles().isEmpty();
        if (styled) {
            fo.open("wrapper", Fo.face(face(words.styles(), block)), "color", ink(words.styles()));
        }
        int end = 0;
        Matcher sign = SIGN.matcher(text);
        while (sign.find()) {
            fo.text(text.substring(end, sign.start()));
            fo.open("wrapper", Fo.face(FontStyle.REGULAR), "color", Fo.RUBRIC_INK)
                    .text(sign.group())
                    .close();
            end = sign.end();
        }
        fo.text(text.substring(end));
        if (styled) {
            fo.close();
        }
    }

    private void linked(String target, Runnable content) {
        String key = target.isEmpty() ? "" : links.key(target).orElse("");
        String address = Link.isExternal(target) ? "url(" + escaped(target) + ")" : "";
        if (key.isEmpty() && address.isEmpty()) {
            content.run();
            return;
        }
        fo.open("basic-link", "internal-destination", key, "external-destination", address);
        content.run();
        fo.close();
    }

    private static String escaped(String address) {
        String lowerScheme = address.substring(0, address.indexOf(':')).toLowerCase(Locale.ROOT)
                + address.substring(address.indexOf(':'));
        return Pattern.compile("[^\\w:/?#@&=+.,;~%-]").matcher(lowerScheme).replaceAll(other -> URLEncoder.encode(
                        other.group(), StandardCharsets.UTF_8)
                .replace("+", "%20"));
    }

    private static String ink(Set<Text.Style> styles) {
        return styles.contains(Text.Style.RUBRIC) ? Fo.RUBRIC_INK : "";
    }
}
