package org.quadrata.schema;

import org.quadrata.model.internal.Report;

/**
 * What every step of reading one file shares. The generated objects lack whatever was reported as faulty, so a step
 * passes over a missing child without another word.
 *
 * @param legacy whether Gregorio 3 wrote the file
 */
record Loading(Places places, Report report, boolean legacy, boolean clefLinesFromTop) {}
