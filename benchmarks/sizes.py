"""Time and memory of whole commands at a usual size and at ten times that.

python benchmarks/sizes.py
"""

import base64
import re
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import openpyxl
import x3pio
from validation import TOOLS, run

import dcc

GENERATOR = np.random.default_rng(1)


def edited(procedure, folder, old="", new=""):
    job = dcc.new(procedure, folder)
    text, count = re.subn(old, new, job.read_text(encoding="utf-8"), count=1, flags=re.DOTALL)
    assert count == 1
    job.write_text(text, encoding="utf-8")
    return "issue", job, "-o", folder / "out"


def readings(count):
    yield "point [°C]", "reference [°C]", "indication [°C]"
    for row, noise in enumerate(GENERATOR.normal(0, 0.01, count)):
        yield row % 20, row % 20 + 0.001, round(row % 20 + float(noise), 3)


def csv_readings(folder, count):
    command = edited("comparison", folder)
    (folder / "readings.csv").write_text(
        "\n".join(",".join(map(str, row)) for row in readings(count)), encoding="utf-8"
    )
    return command


def xlsx_readings(folder, count):
    command, book = edited("comparison", folder, "readings.csv", "readings.xlsx"), openpyxl.Workbook()
    for row in readings(count):
        book.active.append(row)
    book.save(folder / "readings.xlsx")
    return command


def result_rows(folder, count):
    command = edited("table", folder, r"\[measurements.columns\].*")
    rows = (f"{row}.00,{error:.2f},0.15" for row, error in enumerate(GENERATOR.normal(0, 1, count)))
    (folder / "results.csv").write_text("\n".join(["reference [kPa],error [kPa],U [kPa]", *rows]))
    return command


def pdf_rows(folder, count):
    return "validate", dcc.issue(result_rows(folder, count)[1], folder).files[1]


def trials(folder, count):
    return edited("model", folder, r"# monte_carlo = .*?\n", f"monte_carlo.trials = {count}\n")


def equation_terms(folder, count):
    names = [f"x{i}" for i in range(count)]
    inputs = "".join(f'{name} = {{ value = "0 Ω", u = "1 µΩ" }}\n' for name in names)
    return edited("model", folder, r'(linearity)(".*)', rf"\1 + {' + '.join(names)}\2{inputs}")


def map_points(folder, count):
    command, side = edited("texture", folder), round(count**0.5)
    heights = 5e-7 * np.sin(np.arange(side) / 8) + GENERATOR.normal(0, 3e-8, (side, side))
    x3pio.write(folder / "surface.x3p", heights, x_scale=0.4e-6, y_scale=0.4e-6)
    return command


def attached_megabytes(folder, count):
    content = base64.b64encode(GENERATOR.bytes(count * 10**6))
    fields = b"<dcc:fileName>a.bin</dcc:fileName><dcc:mimeType>application/octet-stream</dcc:mimeType>"
    document = b"<dcc:document>%s<dcc:dataBase64>%s</dcc:dataBase64></dcc:document>" % (fields, content)
    end = b"</dcc:measurementResults>"
    (folder / "a.xml").write_bytes(dcc.issue(dcc.new("table", folder)).xml.replace(end, end + document))
    return "validate", folder / "a.xml"


CASES = {
    "issue: readings in CSV": (csv_readings, 10_000),
    "issue: readings in XLSX": (xlsx_readings, 10_000),
    "issue: rows of results": (result_rows, 500),
    "issue: Monte Carlo trials": (trials, 1_000_000),
    "issue: further terms in an equation": (equation_terms, 10),
    "issue: points of an X3P map, with 1000 trials": (map_points, 500_000),
    "validate: rows of a PDF": (pdf_rows, 500),
    "validate: MB attached": (attached_megabytes, 5),
}


def main():
    print("| Command and size | Usual | Time, memory | Ten times that |\n|---|---|---|---|")
    for name, (prepare, usual) in CASES.items():
        measured = []
        for size in (usual, 10 * usual):
            # A child's peak memory is never below its parent's, so the files are made in another process.
            with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1) as other:
                command = other.submit(prepare, Path(folder), size).result()
                cost = run(TOOLS / "dcc", *command)
                measured.append(f"{cost.elapsed:.1f} s, {cost.megabytes:.0f} MB")
        print(f"| {name} | {usual:,} | {' | '.join(measured)} |", flush=True)


if __name__ == "__main__":
    main()
