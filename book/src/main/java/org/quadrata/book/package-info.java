/** From a book file to its PDF: read it, set what it inserts, compose the pages, and impose them. */
@NullMarked
package org.quadrata.book;

import org.jspecify.annotations.NullMarked;
