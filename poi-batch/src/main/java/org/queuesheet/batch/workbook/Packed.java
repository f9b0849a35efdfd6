package org.queuesheet.batch.workbook;

import java.nio.ByteBuffer;

/**
 * The content of a zip entry as the file holds it.
 *
 * @param size when it is unpacked
 * @param bytes a stretch of an array; shared, so its position must not move
 */
public record Packed(int method, long crc, long size, ByteBuffer bytes) {}
