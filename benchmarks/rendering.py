"""How the time to render a table grows with its rows, beside reportlab's own LongTable with the same cells.

    python benchmarks/rendering.py [ROWS...]

dcc reads the XML, sets the table and its plot, and writes and checks PDF/A-3b. The peer only sets the table, in a
plain PDF. Each time is CPU time, the best of three. The exit status is 1 if the time grows faster than the rows.
"""

import io
import sys
import time
from pathlib import Path

from reportlab.platypus import LongTable, SimpleDocTemplate

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from made_up import certificate, long_table

import dcc
from dcc.rendering import outputs

NOISE = 1.1  # of a ratio of two times


def best(work):
    times = []
    for _ in range(3):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def peer(xml):
    position, error = (quantity.series[0] for quantity in dcc.read(xml).quantities)
    cells = zip(
        position.field("value").tokens, error.field("value").tokens, error.field("expanded").tokens, strict=True
    )
    table = LongTable(
        [("Position", "Error", "U"), *cells], repeatRows=1, style=[("LINEBELOW", (0, 0), (-1, -1), 0.3, "grey")]
    )
    SimpleDocTemplate(io.BytesIO()).build([table])


def measure(rows):
    xml = certificate(long_table(rows))
    return {
        "PDF": best(lambda: outputs.pdf_bytes(dcc.read(xml))),
        "HTML": best(lambda: outputs.html_text(dcc.read(xml))),
        "terminal": best(lambda: outputs.terminal_text(dcc.read(xml))),
        "LongTable": best(lambda: peer(xml)),
    }


def main(sizes):
    measure(10)  # imports and fonts
    results = {rows: measure(rows) for rows in sizes}
    first, last = results[sizes[0]], results[sizes[-1]]
    print(f"{'rows':>8}", *(f"{name:>10}" for name in first), "  PDF / LongTable")
    for rows, times in results.items():
        print(
            f"{rows:8}",
            *(f"{seconds:9.3f}s" for seconds in times.values()),
            f"{times['PDF'] / times['LongTable']:10.1f}",
        )
    growth = {name: last[name] / first[name] for name in first}
    print(f"{sizes[-1] / sizes[0]:7.1f}×", *(f"{factor:9.1f}×" for factor in growth.values()))
    return growth["PDF"] > NOISE * sizes[-1] / sizes[0]


if __name__ == "__main__":
    sys.exit(main([int(rows) for rows in sys.argv[1:]] or [500, 1000, 2000, 5000]))
