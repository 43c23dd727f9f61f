/** Results as plain JSON. Internal: it may change in any release. */
@NullMarked
package org.regulus.internal.stage.json;

import org.jspecify.annotations.NullMarked;
