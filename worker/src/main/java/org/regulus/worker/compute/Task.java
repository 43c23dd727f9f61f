package org.regulus.worker.compute;

/**
 * A row to take from stage {@code first} to stage {@code last}, unless one finishes it earlier.
 *
 * @param message an encoded job for the screen stage, encoded work for the others
 * @param spentMillis how much of the row's time earlier stages have used
 */
public record Task(Stage first, Stage last, byte[] message, long spentMillis) {}
