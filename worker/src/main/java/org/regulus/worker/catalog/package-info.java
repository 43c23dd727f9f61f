/** Catalogs in, results out: every file format, read and written as a stream. */
@NullMarked
package org.regulus.worker.catalog;

import org.jspecify.annotations.NullMarked;
