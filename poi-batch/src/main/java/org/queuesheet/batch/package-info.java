/**
 * The filler and the command line. None of it is public API.
 *
 * <p>A fill loads {@code data} and a {@code workbook}, {@code bind}s the one to the other, has the
 * tables {@code resize}d, and then runs {@code read}, {@code evaluate} and {@code write} for each
 * scenario; {@code fill} drives those steps, and {@code check} looks at a template alone. {@code
 * notation}, {@code builtin}, {@code formula}, {@code parts}, {@code xml} and {@code office} serve
 * them, and {@code cli} is on top.
 */
package org.queuesheet.batch;
