package org.quadrata.book.file;

import java.util.List;

/** A book as written, with a {@link Block.Slot} in the place of each insert. */
public record Manuscript(List<Block> blocks, List<Insert> inserts, List<Link> links) {}
