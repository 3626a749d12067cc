package org.quadrata.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is said about a score as a whole.
 *
 * @param headers in source order, under gabc's lower-case names ({@code name}, {@code office-part}, {@code mode},
 *     {@code commentary}, {@code language} and so on); annotations, the initial and the number of staff lines are not
 *     among them
 * @param preciseStyle GregorioXML's {@code precise-style} choices, such as {@code virgula-position}
 * @param meiHead an MEI header that says more than the fields here can
 */
public record Metadata(
        List<Header> headers,
        List<Annotation> annotations,
        Initial initial,
        List<Header> preciseStyle,
        @Nullable Markup meiHead) {
    public static final Metadata EMPTY = new Metadata(List.of(), List.of(), Initial.NORMAL, List.of(), null);

    public Metadata {
        headers = List.copyOf(headers);
        annotations = List.copyOf(annotations);
        preciseStyle = List.copyOf(preciseStyle);
    }

    /** A named value, as typed. */
    public record Header(String name, String value) {}

    /** Text over the initial, on line 1 or 2; line 3 is level with the initial. */
    public record Annotation(int line, Text text) {}

    /**
     * How the first letter is set. The letter itself stays in the first syllable's text.
     *
     * @param style GregorioXML's free name for the letter's design, or empty
     */
    public record Initial(Size size, String style) {
        public static final Initial NORMAL = new Initial(Size.NORMAL, "");

        /** A large initial spans two lines and a huge one three. */
        public enum Size {
            NONE,
            NORMAL,
            LARGE,
            HUGE
        }
    }

    /** The value of the first header with this name. */
    public Optional<String> header(String name) {
        for (Header header : headers) {
            if (header.name().equals(name)) {
                return Optional.of(header.value());
            }
        }
        return Optional.empty();
    }

    public Metadata withHeaders(List<Header> headers) {
        return new Metadata(headers, annotations, initial, preciseStyle, meiHead);
    }

    public Metadata withAnnotations(List<Annotation> annotations) {
        return new Metadata(headers, annotations, initial, preciseStyle, meiHead);
    }

    public Metadata withInitial(Initial initial) {
        return new Metadata(headers, annotations, initial, preciseStyle, meiHead);
    }
}
