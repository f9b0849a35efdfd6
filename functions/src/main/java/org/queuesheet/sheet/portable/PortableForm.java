package org.queuesheet.sheet.portable;

/** A function written as ordinary formulas. */
@FunctionalInterface
public interface PortableForm {
  /** Adds the steps, which know each argument by its name, and returns the result's formula. */
  String write(Steps steps);
}
