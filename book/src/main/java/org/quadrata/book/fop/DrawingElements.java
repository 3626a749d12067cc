package org.quadrata.book.fop;

import java.awt.geom.Point2D;
import java.util.HashMap;
import org.apache.fop.fo.ElementMapping;
import org.apache.fop.fo.FONode;
import org.apache.fop.fo.XMLObj;
import org.apache.xmlgraphics.util.QName;

/** The foreign element that stands for one of our drawings. It has no content: its holder bears the drawing's number. */
final class DrawingElements extends ElementMapping {
    static final String URI = "urn:quadrata:book";
    static final String ELEMENT = "drawing";
    static final QName NUMBER = new QName(URI, "q:number");

    DrawingElements() {
        namespaceURI = URI;
    }

    @Override
    protected void initialize() {
        foObjs = new HashMap<>();
        foObjs.put(ELEMENT, new Maker() {
            @Override
            public FONode make(FONode parent) {
                return new Placeholder(parent);
            }
        });
    }

    private static final class Placeholder extends XMLObj {
        Placeholder(FONode parent) {
            super(parent);
        }

        @Override
        public String getNamespaceURI() {
            return URI;
        }

        @Override
        public String getNormalNamespacePrefix() {
            return NUMBER.getPrefix();
        }

        /** Any size will do, since the holder sets its own. */
        @Override
        public Point2D getDimension(Point2D view) {
            return new Point2D.Double(1, 1);
        }
    }
}
