/** The four stages as functions on messages. Internal: it may change in any release. */
@NullMarked
package org.regulus.internal.stage;

import org.jspecify.annotations.NullMarked;
