/** The book file: Markdown with front matter, read into blocks that know their lines. */
@NullMarked
package org.quadrata.book.file;

import org.jspecify.annotations.NullMarked;
