/** The design of a book's pages, sent to FOP as formatting objects. */
@NullMarked
package org.quadrata.book.pages;

import org.jspecify.annotations.NullMarked;
