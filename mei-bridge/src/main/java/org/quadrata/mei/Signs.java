package org.quadrata.mei;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Alteration;
import org.quadrata.model.Directive;
import org.quadrata.model.Note;
import org.quadrata.model.Pitch;
import org.quadrata.model.Sign;
import org.quadrata.model.Sign.Side;
import org.quadrata.model.Sign.Span;
import org.quadrata.model.internal.Report;
import org.quadrata.model.internal.SignOrder;

/** The signs on a note, to and from its {@code nc}. Ornaments stand apart from their note, in {@link Ornaments}. */
final class Signs {
    private static final int MOST_DOTS = 4;

    private Signs() {}

    static void write(Note note, Node nc, Report report) {
        List<Sign> signs = new ArrayList<>();
        int dots = 0;
        for (Sign sign : note.signs()) {
            if (sign instanceof Sign.Colour colour
                    && (nc.has("color") || !colour.value().equals(Colours.parse(colour.value())))) {
                report.lose(note.origin(), "MEI cannot hold a colour that CSS does not know, or a second on one note");
                continue;
            }
            if (sign instanceof Sign.Sung sung && !writeSung(sung, nc)) {
                report.lose(note.origin(), "MEI cannot hold the sung pitch of a note that has no written one");
                continue;
            }
            signs.add(sign);
            write(sign, nc);
            dots += sign instanceof Sign.Mora ? 1 : 0;
        }
        if (dots > 0) {
            nc.set("dots.ges", Math.min(dots, MOST_DOTS));
        }

        List<Sign> usual = SignOrder.sorted(signs);
        if (!usual.equals(signs)) {
            Set<Integer> places = new LinkedHashSet<>();
            for (Sign sign : usual) {
                int place = 0;
                while (places.contains(place) || !signs.get(place).equals(sign)) {
                    place++;
                }
                places.add(place);
            }
            Tokens.add(
                    nc,
                    "order:"
                            + places.stream()
                                    .map(place -> Integer.toString(place + 1))
                                    .collect(Collectors.joining(":")));
        }
    }

    private static void write(Sign sign, Node nc) {
        if (sign instanceof Sign.Mora mora) {
            Tokens.add(nc, mora.side() == Side.AUTO ? "mora" : "mora:" + Tokens.word(mora.side()));
        } else if (sign instanceof Sign.Episema episema) {
            Node node = episema("h", episema.side(), nc);
            Tokens.add(node, "width", episema.width(), Sign.Episema.Width.FULL);
            if (!episema.bridged()) {
                Tokens.add(node, "unbridged");
            }
        } else if (sign instanceof Sign.Ictus ictus) {
            episema("v", ictus.side(), nc).set("type", ictus.circumflexus() ? "circumflexus" : "");
        } else if (sign instanceof Sign.Accent accent) {
            Tokens.add(nc, "accent:" + Tokens.word(accent));
        } else if (sign instanceof Sign.Choral choral) {
            nc.add("signifLet").set("type", choral.nabc() ? "nabc" : "").say(choral.text());
        } else if (sign instanceof Span span) {
            Tokens.add(
                    nc,
                    String.join(
                                    ":",
                                    "span",
                                    Tokens.word(span.kind()),
                                    Tokens.word(span.side()),
                                    Tokens.word(span.edge()),
                                    Tokens.word(span.anchor()))
                            + (span.length().isEmpty() ? "" : ":" + Tokens.escape(span.length())));
        } else if (sign instanceof Sign.Colour colour) {
            nc.set("color", colour.value());
        } else if (sign instanceof Directive directive) {
            Tokens.add(nc, "hint:" + Asides.token(directive));
        }
    }

    private static boolean writeSung(Sign.Sung sung, Node nc) {
        if (!nc.has("oct")) {
            return false;
        }
        int degree = Pitches.OCTAVE * Integer.parseInt(nc.get("oct")) + Pitches.step(nc.get("pname"));
        nc.take("accid.ges");
        nc.set("accid.ges", sung.alteration() == null ? "" : Pitches.letter(sung.alteration()));
        return Pitches.write(sung.from(Pitch.ofDegree(degree, Alteration.NATURAL)), nc, "pname.ges", "oct.ges");
    }

    private static Node episema(String form, Side side, Node nc) {
        return nc.add("episema").set("form", form).set("place", side == Side.AUTO ? "" : Tokens.word(side));
    }

    /** @param given the signs that the note has from elsewhere: its ornaments, and its neume's colour and episema */
    static List<Sign> take(Node nc, List<Sign> given, Source source) {
        List<Sign> signs = new ArrayList<>(takeDots(nc, source));
        for (Node child : nc.children()) {
            Sign sign = takeChild(child, source);
            if (sign != null) {
                signs.add(sign);
            }
        }
        signs.addAll(Tokens.<Sign>takeAll(nc, "accent", word -> Tokens.parse(Sign.Accent.class, word)));
        signs.addAll(Tokens.<Sign>takeAll(nc, "span", Signs::span));
        signs.addAll(Tokens.<Sign>takeAll(nc, "hint", Asides::directive));
        signs.addAll(given);
        Sign.Colour colour = nc.has("color") ? Colours.take(nc) : null;
        if (nc.take("colored", "true") && colour == null) {
            colour = new Sign.Colour("red");
        }
        if (colour != null) {
            signs.removeIf(sign -> sign instanceof Sign.Colour);
            signs.add(colour);
        }
        List<Sign> usual = SignOrder.sorted(signs);
        List<List<Sign>> ordered = Tokens.takeAll(nc, "order", order -> reorder(usual, Tokens.fields(order)));
        return ordered.isEmpty() ? usual : ordered.get(0);
    }

    /** Dots that only sound, with {@code dots.ges} and no token, are not drawn. */
    private static List<Sign> takeDots(Node nc, Source source) {
        List<Sign> dots = new ArrayList<>(Tokens.<Sign>takeAll(nc, token -> switch (token) {
            case "mora" -> new Sign.Mora(Side.AUTO);
            case "mora:above" -> new Sign.Mora(Side.ABOVE);
            case "mora:below" -> new Sign.Mora(Side.BELOW);
            default -> null;
        }));
        List<Node> drawn = nc.children("dot");
        drawn.forEach(dot -> dot.keep().take("form", "aug"));
        int written = Math.max(drawn.size(), Objects.requireNonNullElse(source.takeInteger(nc, "dots"), 0));
        while (dots.size() < Math.min(written, MOST_DOTS)) {
            dots.add(new Sign.Mora(Side.AUTO));
        }
        nc.take("dots.ges", Integer.toString(Math.min(dots.size(), MOST_DOTS)));
        return dots;
    }

    /** The sign that an {@code episema} or {@code signifLet} is. */
    static @Nullable Sign takeChild(Node child, Source source) {
        if (child.is("signifLet")) {
            String text = source.isOwn() ? child.text() : Texts.tidy(child.text());
            child.keep().children().clear();
            return new Sign.Choral(text, Tokens.take(child, "nabc"));
        }
        if (!child.is("episema")) {
            return null;
        }
        Side side = child.keep().take("place", "above") ? Side.ABOVE : Side.AUTO;
        side = child.take("place", "below") ? Side.BELOW : side;
        if (child.take("form").startsWith("v")) {
            return new Sign.Ictus(side, Tokens.take(child, "circumflexus"));
        }
        return new Sign.Episema(
                side, Tokens.take(child, "width", Sign.Episema.Width.FULL), !Tokens.take(child, "unbridged"));
    }

    private static @Nullable List<Sign> reorder(List<Sign> signs, List<String> places) {
        Map<Double, Sign> ordered = new TreeMap<>();
        for (int i = 0; i < Math.min(signs.size(), places.size()); i++) {
            ordered.put(Objects.requireNonNullElse(Tokens.number(places.get(i)), 0.0), signs.get(i));
        }
        return ordered.size() == signs.size() ? List.copyOf(ordered.values()) : null;
    }

    private static @Nullable Span span(String token) {
        List<String> fields = Tokens.fields(token);
        if (fields.size() < 4) {
            return null;
        }
        Span.Kind kind = Tokens.parse(Span.Kind.class, fields.get(0));
        Side side = Tokens.parse(Side.class, fields.get(1));
        Span.Edge edge = Tokens.parse(Span.Edge.class, fields.get(2));
        Span.Anchor anchor = Tokens.parse(Span.Anchor.class, fields.get(3));
        String length = fields.size() > 4 ? Tokens.unescape(fields.get(4)) : "";
        return kind == null || side == null || edge == null || anchor == null || length == null
                ? null
                : new Span(kind, side, edge, anchor, length);
    }
}
