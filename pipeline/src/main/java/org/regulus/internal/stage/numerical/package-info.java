/** The four stages for rows that are decided within a tolerance. Internal: it may change. */
@NullMarked
package org.regulus.internal.stage.numerical;

import org.jspecify.annotations.NullMarked;
