/** All that is known of one surface, laid out for people. */
@NullMarked
package org.regulus.worker.explain;

import org.jspecify.annotations.NullMarked;
