package org.queuesheet.batch.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A formula in the xlsx syntax, without its equals sign. Our functions are always qualified. */
public record FormulaText(List<Token> tokens) {
  /** Splits any text; whether it is a valid formula shows only when it is compiled. */
  public static FormulaText parse(String text) {
    return new FormulaText(Tokenizer.split(text));
  }

  /** Some programs store {@code [@calls]} as it is typed, which the file format does not allow. */
  public FormulaText inFileSpelling() {
    return new FormulaText(
        tokens.stream()
            .map(token -> token instanceof Token.TablePart part ? part.inFileSpelling() : token)
            .toList());
  }

  public List<Token.Reference> references() {
    List<Token.Reference> references = new ArrayList<>();
    for (Token token : tokens) {
      if (token instanceof Token.Reference reference) {
        references.add(reference);
      }
    }
    return references;
  }

  /** Whether it calls one of the functions, which are given in capitals. */
  public boolean calls(Set<String> functions) {
    return tokens.stream()
        .anyMatch(
            token -> token instanceof Token.Function call && functions.contains(call.plainName()));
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
