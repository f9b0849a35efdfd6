package org.queuesheet.batch.workbook;

/** A cell of a workbook, counted from 0. */
public record Address(int sheet, int row, int column) {}
