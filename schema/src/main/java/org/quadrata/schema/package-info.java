/**
 * GregorioXML to and from {@link org.quadrata.model.Score}. The classes generated from {@code gregorioxml.xsd} do the
 * loading and saving. Streaming filters stand between them and the text, so that the schema knows one spelling only.
 */
@NullMarked
package org.quadrata.schema;

import org.jspecify.annotations.NullMarked;
