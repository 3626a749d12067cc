package org.quadrata.schema;

import org.quadrata.model.internal.Report;

/**
 * What every step of writing one file shares.
 *
 * @param legacy whether {@link LegacySpelling} follows, which needs some things said that the schema leaves understood
 */
record Saving(Places places, Report report, boolean legacy) {}
