package org.quadrata.book;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.quadrata.book.file.Block;
import org.quadrata.book.file.BookReader;
import org.quadrata.book.file.Design;
import org.quadrata.book.file.FrontMatter;
import org.quadrata.book.file.Insert;
import org.quadrata.book.file.Links;
import org.quadrata.book.file.Manuscript;
import org.quadrata.book.file.Settings;
import org.quadrata.book.pages.Composer;
import org.quadrata.fonts.text.FontException;
import org.quadrata.fonts.text.Typeface;
import org.quadrata.model.Origin;
import org.quadrata.model.internal.Report;
import org.quadrata.model.option.BookOptions;
import org.quadrata.model.option.Option;
import org.quadrata.model.option.Options;
import org.quadrata.model.option.TextOptions;
import org.quadrata.pdf.Imposition;

/** Makes a book's PDF. */
public final class BookMaker {
    private static final int PAGES_PER_SHEET = 4;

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
        FrontMatter front = FrontMatter.read(text, report);
        Design design = design(front.settings(), shelf, overrides, report);
        Typeface typeface = typeface(design, front.settings(), report);
        Manuscript manuscript = BookReader.read(front, design, report);

        int count = manuscript.inserts().size();
        AtomicInteger done = new AtomicInteger();
        Setter setter = new Setter(design, shelf, report.file());
        List<Setter.Setting> set = Workshop.map(
                manuscript.inserts(),
                insert -> {
                    Setter.Setting setting = setter.set(insert);
                    progress.advanced(done.incrementAndGet(), 2 * count);
                    return setting;
                },
                () -> Composer.rehearse(design, typeface));
        set.forEach(setting -> setting.diagnostics().forEach(report::add));
        Function<Block, List<Block>> filled = block ->
                block instanceof Block.Slot slot ? set.get(slot.insert()).blocks() : List.of(block);
        List<Block> blocks = Block.replaced(manuscript.blocks(), filled);
        List<Block> emblem = Block.replaced(manuscript.emblem(), filled);

        Links links = Links.of(blocks);
        for (Insert insert : manuscript.inserts()) {
            links.add(insert.anchor()); // a link to a faulty score is not a second fault
        }
        links.check(manuscript.links(), report);
        Proofreader.check(blocks, text, design, typeface, report);
        if (report.hasErrors()) {
            return new byte[0];
        }
        byte[] pdf = new Composer(design, typeface, blocks, emblem, links)
                .compose(share -> progress.advanced(count + (int) (share * count), 2 * count), report);
        return design.options().get(BookOptions.BOOKLET) ? imposed(pdf, design.options()) : pdf;
    }

    private static Design design(Settings front, Shelf shelf, Options overrides, Report report) {
        Options style = front.find("style")
                .map(setting -> style(setting, shelf, report))
                .orElse(Options.DEFAULTS);
        Options own = Fonts.located(Design.options(front, report), shelf, name -> place(front, name), report);
        Options options = style.with(own).with(overrides);
        if (options.get(BookOptions.SIGNATURE) % PAGES_PER_SHEET != 0) {
            report.error(
                    place(front, "signature"),
                    "book.option",
                    "a signature has a multiple of 4 pages, not " + options.get(BookOptions.SIGNATURE),
                    "try 8 or 16");
        }
        for (Option<?> option : List.of(BookOptions.SIGNATURE, BookOptions.CROP_MARKS)) {
            if (overrides.isSet(option) && !options.get(BookOptions.BOOKLET)) {
                report.warn(
                        Origin.NONE, "book.option", option.name() + " has no effect without booklet", "add --booklet");
            }
        }
        return Design.of(front, options, report);
    }

    private static Options style(Settings.Setting setting, Shelf shelf, Report report) {
        try {
            Shelf.Source source = shelf.open(setting.value());
            Report own = new Report(source.name());
            Options style = source.style(own);
            Inclusion.ofFile(own, report.file(), setting.at()).forEach(report::add);
            return Fonts.located(style, shelf, name -> setting.at(), report);
        } catch (IOException e) {
            Inclusion.unreadable(setting.value(), e, setting.at(), report);
            return Options.DEFAULTS;
        }
    }

    private static Typeface typeface(Design design, Settings front, Report report) {
        try {
            return Typeface.named(design.options().get(TextOptions.TEXT_FONT));
        } catch (FontException e) {
            report.error(
                    place(front, "text-font"),
                    "book.font",
                    String.valueOf(e.getMessage()),
                    "name a font file from the book's folder, or an installed family");
            return Typeface.standard();
        }
    }

    private static Origin place(Settings settings, String name) {
        return settings.find(name).map(Settings.Setting::at).orElse(Origin.NONE);
    }

    private static byte[] imposed(byte[] pdf, Options options) {
        try {
            return new Imposition(options.get(BookOptions.SIGNATURE), options.get(BookOptions.CROP_MARKS)).impose(pdf);
        } catch (IOException e) {
            throw new IllegalStateException("the book's own PDF could not be imposed", e);
        }
    }
}
