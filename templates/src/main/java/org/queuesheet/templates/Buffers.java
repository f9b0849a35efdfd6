package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.ifStable;

import java.util.List;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Checks;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Highlight;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Table;

/**
 * The places to wait that server-capacity needs, and a table of sizes around that.
 *
 * <p>With Erlang B's blocking B and the utilisation u, k places lose B u<sup>k</sup> / (1 + B u (1
 * - u<sup>k</sup>) / (1 - u)), which can be solved for k.
 */
final class Buffers {
  private static final int SIZES = 21;

  private final Report page;
  private final String result;

  Buffers(Book book, Report page, Checks checks, String isStable) {
    this.page = page;
    String unbuffered =
        page.working(
            "Loss with no buffer",
            "IF(%s,QS.ERLANGB(servers,arrival_rate*service_time),0)".formatted(isStable));
    String power =
        "max_loss*(1-utilisation+%1$s*utilisation)/(%1$s*(1-utilisation+max_loss*utilisation))"
            .formatted(unbuffered);
    // The 1E-9 lets a target that is met exactly count as met.
    String needed =
        page.working(
            "Places needed",
            "IF(%s>N(max_loss),ROUNDUP(MAX(0,LN(%s)/LN(utilisation)-1E-9),0),0)"
                .formatted(unbuffered, power));
    result = checks.guard(ifStable(isStable, needed));

    Table table = book.table("Buffers", "Loss and response by buffer size");
    String step = "MAX(1,ROUNDUP(%s/%s,0))".formatted(needed, SIZES * 2 / 3);
    String limited = "(arrival_rate,service_time,servers,servers+[Buffer])";
    table.compute(
        List.of(
            Column.computed(
                "Buffer",
                "places to wait",
                Format.WHOLE,
                15,
                checks.guard(
                    "MOD(%1$s,%2$s)+%2$s*(%3$s-1)".formatted(needed, step, Table.POSITION))),
            Column.computed(
                "Loss", "of requests", Format.TINY_PERCENT, 15, "QS.MMNK_PBLOCK" + limited),
            Column.computed("Throughput", "a second", Format.FINE, 15, "arrival_rate*(1-[Loss])"),
            Column.computed("Mean response", "seconds", Format.FINE, 17, "QS.MMNK_TR" + limited)),
        SIZES);
    table.highlight(Highlight.STRONG, "[Buffer]=buffer_needed");
    table.highlight(Highlight.CAUTION, "[Loss]>max_loss");
    table.footnote("At today's load. Shaded rows lose too much. A lost request does not return.");
  }

  void output() {
    page.output("buffer_needed", "Buffer needed", Format.WHOLE, "places to wait", result);
  }
}
