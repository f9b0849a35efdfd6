"""Writes the same workbook, with invented data, at several sizes of its table.

Run it in this folder with XlsxWriter installed: python3 rich.py
"""
import datetime
import io
import struct
import sys
import zlib

import xlsxwriter

LOG = "'Bob''s log'!"


def dot():
    """A grey picture of 8 by 8 pixels."""
    def chunk(kind, body):
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))
    return io.BytesIO(b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", 8, 8, 8, 0, 0, 0, 0))
                      + chunk(b"IDAT", zlib.compress((b"\0" + b"\x80" * 8) * 8)) + chunk(b"IEND", b""))


def write(path, rows):
    book = xlsxwriter.Workbook(path, {"date_1904": True})
    book.set_properties({"created": datetime.datetime(2000, 1, 1)})
    book.set_calc_mode("manual")
    summary, log = book.add_worksheet("Summary"), book.add_worksheet("Bob's log")
    bold, red = book.add_format({"bold": True}), book.add_format({"font_color": "red"})
    last = 3 + rows
    total = last + 1

    def column(letter):
        return f"${letter}$4:${letter}${last}"

    log.write_rich_string("A1", "Calls ", bold, "by interval")
    log.write("C1", 2)
    log.add_table(f"A3:E{total}", {"name": "Log", "total_row": True, "columns": [
        {"header": "n", "total_function": "sum"},
        {"header": "scaled", "formula": "=Log[[#This Row],[n]]*factor", "total_function": "sum"},
        {"header": "running"}, {"header": "above"}, {"header": "trend"}]})
    # The totals that XlsxWriter supplies lack the table's name, which Calc needs.
    log.write_row(f"A{total}", ["=SUBTOTAL(109,Log[n])", "=SUBTOTAL(109,Log[scaled])"])
    for row in range(4, total):
        log.write(f"A{row}", 100 + row - 4)
        log.write(f"C{row}", f"=SUM(C{row - 1},A{row})", bold)
        log.write_array_formula(f"D{row}", f"{{=SUM(IF({column('A')}>A{row},1,0))}}")
        log.add_sparkline(f"E{row}", {"range": f"A{row}:D{row}"})
    log.merge_range(f"A{total + 2}:D{total + 2}", "Invented data", bold)
    log.write_comment(f"A{total}", "All calls", {"author": "Template"})
    log.insert_image(f"A{total + 4}", "dot.png", {"image_data": dot()})
    log.data_validation(f"A4:A{last}", {"validate": "decimal", "criteria": "<=", "value": f"=$A${total}"})
    log.conditional_format(f"A4:C{last}", {"type": "formula", "criteria": f"=$A4=MAX({column('A')})", "format": red})
    log.conditional_format(f"B4:B{last}", {"type": "data_bar", "data_bar_2010": True,
                                           "max_type": "formula", "max_value": f"=$B${total}"})
    log.print_area(f"A1:E{total + 5}")
    log.repeat_rows(2)
    log.set_h_pagebreaks([total + 1])
    log.set_landscape()
    log.freeze_panes(3, 0)
    log.protect()
    log.unprotect_range(f"A4:A{last + 1}")

    outputs = {
        "total": "=Log[[#Totals],[n]]",
        "closing": f"={LOG}C{last}",
        "by_name": "=SUM(counts)",
        "by_range": f"=SUMPRODUCT({LOG}A4:A{last},{LOG}B4:B{last})",
        "by_array": f"{{=MAX({LOG}{column('A')}*{LOG}{column('D')})}}",
    }
    for row, (name, formula) in enumerate(outputs.items(), 1):
        summary.write_row(f"A{row}", [name, formula])
        book.define_name(name, f"=Summary!$B${row}")
    summary.write_dynamic_array_formula("B6", f"=SUM({LOG}{column('A')}*2)")
    summary.write("A7", '="Calls: "&total')
    summary.write_url("A8", f"internal:{LOG}A{total}", string="To the total")
    summary.data_validation("B8", {"validate": "list", "source": f"={LOG}{column('A')}"})
    summary.add_sparkline("C1", {"range": f"{LOG}A4:A{last}"})
    summary.insert_textbox("D1", "", {"textlink": "=Summary!$A$7", "height": 30})
    book.define_name("counts", f"={LOG}{column('A')}")
    book.define_name("'Bob's log'!factor", f"={LOG}$C$1")

    def chart():
        line = book.add_chart({"type": "line"})
        line.add_series({"name": f"={LOG}$C$3", "categories": f"={LOG}{column('A')}", "values": f"={LOG}{column('C')}"})
        line.set_title({"name": "=Summary!$A$7"})
        return line

    log.insert_chart(f"B{total + 6}", chart())
    book.add_chartsheet("Chart").set_chart(chart())
    book.close()


if __name__ == "__main__":
    for size in map(int, sys.argv[1:] or (1, 3, 8)):
        write(f"rich-{size}.xlsx", size)
