/** Micrometer meters, and the HTTP routes that show them. */
@NullMarked
package org.regulus.worker.metrics;

import org.jspecify.annotations.NullMarked;
