package org.quadrata.toolkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.quadrata.model.Score;

/** Names the sources of a comparison, each differently. */
final class Sigla {
    private Sigla() {}

    /** For each score of the documents, its own siglum or else its file's name, with more added where two are alike. */
    static List<String> of(List<Document> documents) {
        List<String> sigla = new ArrayList<>();
        List<String> details = new ArrayList<>();
        for (Document document : documents) {
            String path = document.name().replace('\\', '/');
            String file = path.substring(path.lastIndexOf('/') + 1);
            String stem = file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
            for (Score score : document.scores()) {
                Optional<String> own = score.metadata().header("siglum").or(() -> score.metadata()
                        .header("manuscript"));
                sigla.add(own.map(siglum -> siglum.replaceAll("\\s+", " ").strip())
                        .filter(siglum -> !siglum.isEmpty())
                        .orElse(stem));
                details.add(score.metadata()
                        .header("folio")
                        .orElse(
                                own.isPresent()
                                        ? ""
                                        : file.substring(stem.length()).replace(".", "")));
            }
        }
        List<String> distinct = new ArrayList<>();
        for (int i = 0; i < sigla.size(); i++) {
            boolean shared = Collections.frequency(sigla, sigla.get(i)) > 1;
            String name = shared ? (sigla.get(i) + " " + details.get(i)).strip() : sigla.get(i);
            String free = name;
            for (int n = 2; distinct.contains(free); n++) {
                free = name + " (" + n + ")";
            }
            distinct.add(free);
        }
        return distinct;
    }
}
