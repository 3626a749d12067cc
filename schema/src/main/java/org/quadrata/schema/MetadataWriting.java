package org.quadrata.schema;

import jakarta.xml.bind.JAXBElement;
import java.util.List;
import org.quadrata.model.Metadata;
import org.quadrata.model.Origin;
import org.quadrata.model.Score;
import org.quadrata.schema.generated.XmlAnnotation;
import org.quadrata.schema.generated.XmlAttributes;
import org.quadrata.schema.generated.XmlClef;
import org.quadrata.schema.generated.XmlEmpty;
import org.quadrata.schema.generated.XmlHeader;
import org.quadrata.schema.generated.XmlInitial;
import org.quadrata.schema.generated.XmlInitialSize;
import org.quadrata.schema.generated.XmlPreciseStyle;
import org.quadrata.schema.generated.XmlScoreType;
import org.quadrata.schema.generated.XmlVoiceList;

/** Writes what is said of a score and of its voices. */
final class MetadataWriting {
    private final Saving saving;

    MetadataWriting(Saving saving) {
        this.saving = saving;
    }

    XmlAttributes attributes(Score score) {
        XmlAttributes attributes = voice(score);
        boolean alone = score.otherVoices().isEmpty();
        List<JAXBElement<?>> content = attributes.getContent();
        content.add(
                score.metadata().headers().size(),
                Binding.element(
                        "type", XmlScoreType.class, alone ? XmlScoreType.MONO_VOICE : XmlScoreType.SIMPLE_POLYPHONY));
        if (!alone) {
            XmlVoiceList list = new XmlVoiceList();
            if (saving.legacy()) {
                // Gregorio 3 kept the first voice's clef in the list too.
                XmlAttributes first = new XmlAttributes();
                first.getContent().add(content.remove(content.size() - 1));
                enlist(first, list, 1);
            }
            for (int i = 0; i < score.otherVoices().size(); i++) {
                Score voice = score.otherVoices().get(i);
                XmlAttributes info = voice(voice);
                if (voice.staffLines() == 4 && score.staffLines() != 4) {
                    info.getContent().add(Binding.element("staff-lines", Integer.class, 4));
                }
                enlist(info, list, i + 2);
            }
            content.add(Binding.element("voice-list", XmlVoiceList.class, list));
        }
        return attributes;
    }

    private static void enlist(XmlAttributes info, XmlVoiceList list, int number) {
        info.setId(number);
        list.getVoiceInfo().add(info);
    }

    private XmlAttributes voice(Score score) {
        Metadata metadata = score.metadata();
        XmlAttributes attributes = new XmlAttributes();
        List<JAXBElement<?>> content = attributes.getContent();
        metadata.headers().forEach(header -> content.add(header(header)));
        for (Metadata.Annotation annotation : metadata.annotations()) {
            XmlAnnotation saved = new XmlAnnotation();
            saved.setLine(annotation.line());
            saved.getContent().addAll(TextWriting.content(annotation.text()));
            content.add(Binding.element("anotation", XmlAnnotation.class, saved));
        }
        if (saving.legacy() || !metadata.initial().equals(Metadata.Initial.NORMAL)) {
            XmlInitial initial = new XmlInitial();
            initial.setType(Binding.twin(metadata.initial().size(), XmlInitialSize.class));
            initial.setStyle(
                    metadata.initial().style().isEmpty()
                            ? null
                            : metadata.initial().style());
            content.add(Binding.element("initial", XmlInitial.class, initial));
        }
        if (!metadata.preciseStyle().isEmpty()) {
            content.add(Binding.element("precise-style", XmlPreciseStyle.class, preciseStyle(metadata)));
        }
        if (score.staffLines() != 4) {
            content.add(Binding.element("staff-lines", Integer.class, score.staffLines()));
        }
        content.add(
                score.clef() == null
                        ? Binding.element("no-clef", XmlEmpty.class, new XmlEmpty())
                        : Binding.element("clef", XmlClef.class, MusicWriting.clef(score.clef(), saving.places())));
        if (metadata.meiHead() != null) {
            saving.report().lose(Origin.NONE, "GregorioXML cannot hold the rest of an MEI header");
        }
        score.surfaces()
                .forEach(surface -> saving.report().lose(Origin.NONE, "GregorioXML cannot hold facsimile pages"));
        return attributes;
    }

    private static JAXBElement<?> header(Metadata.Header header) {
        String element = HeaderNames.element(header.name());
        if (element != null) {
            return Binding.element(element, String.class, header.value());
        }
        XmlHeader other = new XmlHeader();
        other.setName(header.name());
        other.setValue(header.value());
        return Binding.element("header", XmlHeader.class, other);
    }

    private XmlPreciseStyle preciseStyle(Metadata metadata) {
        XmlPreciseStyle style = new XmlPreciseStyle();
        for (Metadata.Header choice : metadata.preciseStyle()) {
            if (Values.NAME.allows(choice.name()) && !choice.name().equals("score")) {
                style.getAny().add(Binding.element(choice.name(), String.class, choice.value()));
            } else {
                saving.report()
                        .lose(Origin.NONE, "GregorioXML cannot hold choices of style whose names are not XML names");
            }
        }
        return style;
    }
}
