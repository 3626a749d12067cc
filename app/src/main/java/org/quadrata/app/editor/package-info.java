/** The server behind the browser editor. */
@NullMarked
package org.quadrata.app.editor;

import org.jspecify.annotations.NullMarked;
