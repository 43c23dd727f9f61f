/** Moves rows through the topics, with exactly one result for each job. */
@NullMarked
package org.regulus.worker.kafka;

import org.jspecify.annotations.NullMarked;
