package org.queuesheet.batch.formula;

import java.util.List;
import java.util.function.Function;

/** A formula in the xlsx syntax, without its equals sign. Our functions are always qualified. */
public record FormulaText(List<Token> tokens) {
  /** Splits any text; whether it is a valid formula shows only when it is compiled. */
  public static FormulaText parse(String text) {
    return new FormulaText(Tokenizer.split(text));
  }

  public FormulaText mapReferences(Function<Token.Reference, Token> change) {
    return new FormulaText(
        tokens.stream()
            .map(
                token ->
                    token instanceof Token.Reference reference ? change.apply(reference) : token)
            .toList());
  }

  /** The formula after it is copied to another cell. */
  public FormulaText copied(int down, int right) {
    return down == 0 && right == 0
        ? this
        : mapReferences(reference -> reference.copied(down, right));
  }

  /** Appends the text as it reads some rows further down. */
  public void appendTo(StringBuilder out, int down) {
    for (Token token : tokens) {
      token.appendTo(out, down);
    }
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    appendTo(out, 0);
    return out.toString();
  }
}
