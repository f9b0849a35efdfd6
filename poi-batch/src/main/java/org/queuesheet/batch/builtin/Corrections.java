package org.queuesheet.batch.builtin;

/** Says which functions and operators are not left to POI. */
public final class Corrections {
  private Corrections() {}

  /** All but the operators on references, and IF, whose jumps spare the branch not taken. */
  public static boolean cover(String name) {
    return !name.equals("IF") && Library.find(name) != null;
  }
}
