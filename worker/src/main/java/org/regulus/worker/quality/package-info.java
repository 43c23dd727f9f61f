/** Data-quality rules over a catalog and its results, and the ways to publish what they find. */
@NullMarked
package org.regulus.worker.quality;

import org.jspecify.annotations.NullMarked;
