/**
 * The filler and the command line. None of it is public API.
 *
 * <p>A fill reads {@code data} and a {@code workbook}, {@code bind}s the one to the other, has the
 * table {@code resize}d, and then runs {@code evaluate} and {@code write} for each scenario; {@code
 * fill} drives those steps. {@code formula} and {@code xml} serve them, and {@code cli} is on top.
 */
package org.queuesheet.batch;
