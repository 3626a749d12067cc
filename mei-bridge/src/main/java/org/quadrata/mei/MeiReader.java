package org.quadrata.mei;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Markup;
import org.quadrata.model.Metadata;
import org.quadrata.model.Score;
import org.quadrata.model.Surface;
import org.quadrata.model.internal.Ids;
import org.quadrata.model.internal.Limits;
import org.quadrata.model.internal.Report;
import org.quadrata.model.internal.Sounding;
import org.quadrata.model.option.Options;
import org.quadrata.model.option.ReadOptions;

/** Reads MEI 3, 4 and 5 neumes. */
public final class MeiReader {
    private final HeaderReader header;
    private final Readings readings;
    private final Source source;

    private MeiReader(Node root, Options options, Report report) {
        header = new HeaderReader(root, report);
        readings = new Readings(options, report);
        source = new Source(header.isOwn(), new Facsimile(root, header.isOwn()), report);
    }

    /**
     * One score for each {@code mdiv}, or for the one that the options pick; none after an error that leaves nothing
     * to read. What a score cannot hold is reported as a loss.
     */
    public static List<Score> read(String text, Options options, Report report) {
        Node root = XmlParser.parse(text, report);
        if (root == null) {
            return List.of();
        }
        if (!List.of("mei", "meiCorpus", "music").contains(root.name())) {
            report.error(
                    root.place(),
                    "mei.not-mei",
                    "this is not MEI: its root is <" + root.name() + ">",
                    "an MEI file starts with <mei xmlns=\"" + XmlParser.MEI + "\">");
            return List.of();
        }
        return new MeiReader(root, options, report).scores(root, options.get(ReadOptions.MDIV));
    }

    private List<Score> scores(Node root, int wanted) {
        Report report = source.report();
        List<Node> mdivs = root.find(node -> node.is("mdiv") && node.child("mdiv") == null);
        if (!source.isOwn() && !Staves.hasNeumes(root)) {
            refuse(root, "this MEI file holds no neumes");
            return List.of();
        }
        if (mdivs.isEmpty() || wanted > mdivs.size()) {
            report.error(
                    root.place(),
                    "mei.no-such-mdiv",
                    "there is no <mdiv> " + Math.max(1, wanted) + ": the file has " + mdivs.size(),
                    "each score stands in an <mdiv>, counted from 1");
            return List.of();
        }
        List<Score> scores = new ArrayList<>();
        List<Metadata> described = new ArrayList<>();
        for (Node mdiv : mdivs) {
            List<Surface> surfaces = source.facsimile().surfacesOf(mdiv);
            Metadata metadata = header.of(mdiv, !surfaces.isEmpty());
            described.add(metadata);
            if (wanted != 0 && wanted != described.size()) {
                mdiv.keepWhole();
            } else if (source.isOwn() || Staves.hasNeumes(mdiv)) {
                score(mdiv, metadata, surfaces).ifPresent(scores::add);
            } else if (wanted != 0) {
                refuse(mdiv, "this <mdiv> holds no neumes");
            } else {
                report.warn(
                        mdiv.place(),
                        "mei.no-neumes",
                        "this <mdiv> holds no neumes and is left out",
                        "only chant is read");
            }
        }
        Markup head = header.remainder(described, root.take("meiversion"), report);
        readings.finish();
        if (!report.hasErrors()) {
            reportLeftovers(root, head);
        }
        return scores.stream().map(score -> withHead(score, head)).toList();
    }

    private void refuse(Node node, String message) {
        source.report()
                .error(
                        node.place(),
                        "mei.no-neumes",
                        message,
                        "only chant is read, as <neume> and <nc> or MEI 3's <uneume>; not common or mensural notation");
    }

    private void reportLeftovers(Node root, @Nullable Markup head) {
        root.find(node -> List.of("mei", "meiCorpus", "music", "group", "body").contains(node.name())
                        || (node.is("mdiv") && node.child("mdiv") != null))
                .forEach(Node::keep);
        new Leftovers(head, source.report()).report(root);
    }

    private static Score withHead(Score score, @Nullable Markup head) {
        Metadata own = score.metadata();
        return score.withMetadata(
                new Metadata(own.headers(), own.annotations(), own.initial(), own.preciseStyle(), head));
    }

    private Optional<Score> score(Node mdiv, Metadata metadata, List<Surface> surfaces) {
        readings.resolve(mdiv);
        if (exceedsLimits(mdiv)) {
            return Optional.empty();
        }
        Ornaments ornaments = new Ornaments(mdiv, readings, source);
        List<LayerReader> readers = new ArrayList<>();
        List<Score> voices = new ArrayList<>();
        for (Staves.Voice voice : Staves.voices(mdiv, source)) {
            if (voices.size() == Limits.SOURCES) {
                source.report()
                        .error(
                                mdiv.place(),
                                "limit.voices",
                                "a score has at most " + Limits.SOURCES + " voices",
                                "split it");
                return Optional.empty();
            }
            LayerReader reader = new LayerReader(voice, ornaments, source);
            Metadata assumed = voices.isEmpty() ? metadata : Metadata.EMPTY;
            voices.add(reader.read(voice)
                    .withMetadata(Objects.requireNonNullElse(header.declared(voice.staffDef()), assumed)));
            readers.add(reader);
        }
        if (voices.isEmpty()) {
            refuse(mdiv, "this <mdiv> holds no neumes in a <layer>");
            return Optional.empty();
        }
        Score first = Sounding.infer(Voices.stack(voices, source.report()));
        List<Score> others = new ArrayList<>();
        for (Score voice : first.otherVoices()) {
            others.add(readers.get(others.size() + 1).withSounds(voice));
        }
        return Optional.of(Ids.assign(new Score(
                first.metadata(),
                first.staffLines(),
                first.clef(),
                readers.get(0).withSounds(first).syllables(),
                surfaces,
                others)));
    }

    private boolean exceedsLimits(Node mdiv) {
        for (Predicate<Node> kind :
                List.<Predicate<Node>>of(Node::isNote, node -> node.is("syllable"), LayerReader::isEvent)) {
            List<Node> found = mdiv.find(kind);
            if (found.size() > Limits.NOTES) {
                source.report()
                        .error(
                                found.get(Limits.NOTES).place(),
                                "limit.notes",
                                "a score has at most " + Limits.NOTES + " notes, syllables or other signs",
                                "split it into several <mdiv>s");
                return true;
            }
        }
        return false;
    }
}
