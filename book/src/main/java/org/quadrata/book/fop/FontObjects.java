package org.quadrata.book.fop;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.apache.fop.pdf.PDFArray;
import org.apache.fop.pdf.PDFDictionary;
import org.apache.fop.pdf.PDFDocument;
import org.apache.fop.pdf.PDFName;
import org.apache.fop.pdf.PDFStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;

/** Copies our embedded fonts from PDFBox's objects into FOP's. */
final class FontObjects {
    private FontObjects() {}

    static void copy(COSDictionary fonts, PDFDocument document) {
        for (Map.Entry<COSName, COSBase> font : fonts.entrySet()) {
            document.getResources()
                    .addFont(font.getKey().getName(), dictionary((COSDictionary) font.getValue(), document));
        }
    }

    private static Object object(COSBase object, PDFDocument document) {
        if (object instanceof COSStream stream) {
            return stream(stream, document);
        } else if (object instanceof COSDictionary dictionary) {
            return dictionary(dictionary, document);
        } else if (object instanceof COSArray items) {
            PDFArray array = new PDFArray();
            for (COSBase item : items) {
                array.add(object(item, document));
            }
            return array;
        } else if (object instanceof COSName name) {
            return new PDFName(name.getName());
        } else if (object instanceof COSString string) {
            return string.getString();
        }
        return ((COSNumber) object).intValue();
    }

    private static PDFDictionary dictionary(COSDictionary source, PDFDocument document) {
        PDFDictionary dictionary = new PDFDictionary();
        for (Map.Entry<COSName, COSBase> entry : source.entrySet()) {
            dictionary.put(entry.getKey().getName(), object(entry.getValue(), document));
        }
        if (!source.isDirect()) {
            document.registerObject(dictionary);
        }
        return dictionary;
    }

    /** FOP deflates every stream itself. */
    private static PDFStream stream(COSStream source, PDFDocument document) {
        PDFStream stream = new PDFStream();
        try (InputStream data = new InflaterInputStream(source.createRawInputStream())) {
            stream.setData(data.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (Map.Entry<COSName, COSBase> entry : source.entrySet()) {
            if (!entry.getKey().equals(COSName.FILTER) && !entry.getKey().equals(COSName.LENGTH)) {
                stream.put(entry.getKey().getName(), object(entry.getValue(), document));
            }
        }
        document.registerObject(stream);
        return stream;
    }
}
