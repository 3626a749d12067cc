package org.quadrata.fonts.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Liberation Serif, each face read from its jar when it is first wanted. */
final class DefaultFaces {
    private static final String FOLDER = "com/mpobjects/jasperreports/fonts/liberation/";
    private static final List<String> STYLES = List.of("Regular", "Italic", "Bold", "BoldItalic");
    private static final @Nullable Face[] FACES = new Face[STYLES.size()];

    private DefaultFaces() {}

    static synchronized Face get(FontStyle style) {
        Face face = FACES[style.face()];
        if (face == null) {
            face = new Face(read("LiberationSerif-" + STYLES.get(style.face()) + ".ttf"));
            FACES[style.face()] = face;
        }
        return face;
    }

    private static FontFile read(String name) {
        try (InputStream in = DefaultFaces.class.getClassLoader().getResourceAsStream(FOLDER + name)) {
            if (in == null) {
                throw new IllegalStateException("the default font " + name + " is not on the class path");
            }
            return FontFile.parse(Tables.of(ByteBuffer.wrap(in.readAllBytes())).get(0), name);
        } catch (IOException | FontException e) {
            throw new IllegalStateException("the default font " + name + " cannot be read", e);
        }
    }
}
