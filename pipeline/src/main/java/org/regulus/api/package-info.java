/**
 * Regulus as a library, with no Kafka: formulas go in and come out as text. Start at {@link
 * org.regulus.api.Regulus}. Every type is immutable and safe on any thread, and no argument may be
 * null. Later versions may add methods and enum constants.
 */
@NullMarked
package org.regulus.api;

import org.jspecify.annotations.NullMarked;
