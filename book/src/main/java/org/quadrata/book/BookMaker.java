package org.quadrata.book;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.quadrata.book.file.Block;
import org.quadrata.book.file.BookReader;
import org.quadrata.book.file.Design;
import org.quadrata.book.file.FrontMatter;
import org.quadrata.book.file.Insert;
import org.quadrata.book.file.Links;
import org.quadrata.book.file.Manuscript;
import org.quadrata.book.pages.Composer;
import org.quadrata.model.Diagnostic;
import org.quadrata.model.internal.Report;
import org.quadrata.model.option.BookOptions;
import org.quadrata.model.option.Options;
import org.quadrata.pdf.Imposition;

/** Makes a book's PDF. */
public final class BookMaker {
    /** Is told how many steps are done, from any thread. Each insert is one step to set and one to paint. */
    public interface Progress {
        void advanced(int done, int total);
    }

    private BookMaker() {}

    /**
     * The PDF, or no bytes if the report then holds an error.
     *
     * @param overrides options that win over the book's front matter
     */
    public static byte[] make(String text, Shelf shelf, Options overrides, Progress progress, Report report) {
        if (!Extent.proseFits(text, report)) {
            return new byte[0];
        }
        Report own = new Report(report.file());
        FrontMatter front = FrontMatter.read(text, own);
        Design design = Designer.design(front.settings(), shelf, overrides, own);
        Manuscript manuscript = BookReader.read(front, design, own);
        if (!Extent.partsFit(manuscript, design, shelf, report)) {
            return new byte[0];
        }
        List<Setter.Setting> set = set(manuscript.inserts(), design, shelf, progress, report.file());
        List<Block> blocks = filled(manuscript.blocks(), set);

        Links links = Links.of(blocks);
        for (Insert insert : manuscript.inserts()) {
            links.add(insert.anchor()); // a link to a faulty score is not a second fault
        }
        links.check(manuscript.links(), own);
        Proofreader.check(manuscript, blocks, text, design, own);
        inReadingOrder(own.diagnostics(), manuscript.inserts(), set).forEach(report::add);
        if (report.hasErrors()) {
            return new byte[0];
        }

        int count = set.size();
        Composer composer = new Composer(design, blocks, filled(manuscript.emblem(), set), links);
        byte[] pdf = composer.compose(share -> progress.advanced(count + (int) (share * count), 2 * count), report);
        return design.options().get(BookOptions.BOOKLET) ? imposed(pdf, design.options()) : pdf;
    }

    private static List<Setter.Setting> set(
            List<Insert> inserts, Design design, Shelf shelf, Progress progress, String book) {
        Setter setter = new Setter(design, shelf, book);
        AtomicInteger done = new AtomicInteger();
        Function<Insert, Setter.Setting> work = insert -> {
            Setter.Setting setting = setter.set(insert);
            synchronized (done) { // so that the count never seems to go back
                progress.advanced(done.incrementAndGet(), 2 * inserts.size());
            }
            return setting;
        };
        return Workshop.map(inserts, work, () -> Composer.rehearse(design));
    }

    private static List<Block> filled(List<Block> blocks, List<Setter.Setting> set) {
        return Block.replaced(
                blocks,
                block -> block instanceof Block.Slot slot
                        ? set.get(slot.insert()).blocks()
                        : List.of(block));
    }

    private static List<Diagnostic> inReadingOrder(
            List<Diagnostic> own, List<Insert> inserts, List<Setter.Setting> set) {
        Map<Integer, List<Diagnostic>> byLine = new TreeMap<>();
        for (Diagnostic fault : own) {
            byLine.computeIfAbsent(fault.line(), line -> new ArrayList<>()).add(fault);
        }
        for (int i = 0; i < inserts.size(); i++) {
            byLine.computeIfAbsent(inserts.get(i).at().line(), line -> new ArrayList<>())
                    .addAll(set.get(i).diagnostics());
        }
        return byLine.values().stream().flatMap(List::stream).toList();
    }

    private static byte[] imposed(byte[] pdf, Options options) {
        try {
            return new Imposition(options.get(BookOptions.SIGNATURE), options.get(BookOptions.CROP_MARKS)).impose(pdf);
        } catch (IOException e) {
            throw new IllegalStateException("the book's own PDF could not be imposed", e);
        }
    }
}
