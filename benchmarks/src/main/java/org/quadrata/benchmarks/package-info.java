/** JMH benchmarks. They run from the project's root, on a folder of gabc files: see docs/performance.md. */
@NullMarked
package org.quadrata.benchmarks;

import org.jspecify.annotations.NullMarked;
