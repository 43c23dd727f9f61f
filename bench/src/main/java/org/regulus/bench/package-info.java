/**
 * JMH benchmarks. They read the catalogs in the folder {@code catalogs}, so start them beside it.
 */
@NullMarked
package org.regulus.bench;

import org.jspecify.annotations.NullMarked;
