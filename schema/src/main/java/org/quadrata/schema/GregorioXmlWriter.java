package org.quadrata.schema;

import org.quadrata.model.Score;
import org.quadrata.model.internal.Ids;
import org.quadrata.model.internal.Report;
import org.quadrata.model.option.Options;
import org.quadrata.model.option.WriteOptions;
import org.quadrata.schema.generated.XmlScore;

/** Writes GregorioXML that is valid against {@code gregorioxml.xsd} or, on request, in Gregorio 3's dialect. */
public final class GregorioXmlWriter {
    private GregorioXmlWriter() {}

    /** The file's text. What the dialect cannot hold is counted in the report. */
    public static String write(Score score, Options options, Report report) {
        boolean legacy = options.get(WriteOptions.DIALECT) == WriteOptions.Dialect.LEGACY;
        Saving saving = new Saving(new Places(report), report, legacy);
        XmlScore saved = new ScoreWriting(saving).score(Ids.strip(score));
        Printer printer = new Printer(report);
        Binding.save(saved, saving.places(), legacy ? new LegacySpelling(printer, report) : printer);
        return printer.document();
    }
}
