"""CSV, as a spreadsheet or a script reads it."""

import csv
import io

from cli.harness import Case, svg


class Csv(Case):
    def rows(self, text, *options):
        return list(csv.DictReader(io.StringIO(self.pathflat("-f", "csv", *options, stdin=text).out)))

    def test_a_number_is_no_formula(self):
        numbers = ["-5", "+5", "-0.25", "-.5", "-1.5e-3", "-2E+4"]
        formulas = ["-", "-5+3", "-5e", "-A1", "=5", "@5", "--5", "-5px", "-.", "-1.2.3"]
        text = svg("".join(f'<path d="M0 0H1" data-v="{value}"/>' for value in numbers + formulas))
        self.assertEqual([row["data-v"] for row in self.rows(text, "--attributes", "data-v")[::2]],
                         numbers + ["'" + value for value in formulas])

    def test_a_quadratic_is_a_conic_of_weight_one(self):
        rows = self.rows(svg('<circle cx="50" cy="50" r="40"/>'), "--to", "quadratics", "-t", "0.01")
        self.assertEqual({(row["type"], row["weight"], row["cx2"]) for row in rows}, {("conic", "1", "")})
        for row in rows:
            a, b, c = (complex(float(row[x]), float(row[y])) for x, y in (("x0", "y0"), ("cx1", "cy1"), ("x", "y")))
            self.assert_near(abs((a + 2 * b + c) / 4 - (50 + 50j)), 40, 0.01)

    def test_curves_stay_the_kind_that_they_are(self):
        rows = self.rows("M0 0H10Q20 0 20 10C20 20 15 30 10 20A10 10 0 0 1 0 10", "--to", "curves")
        self.assertEqual([row["type"] for row in rows], ["line", "conic", "cubic", "conic"])
        self.assertEqual([rows[1][key] for key in ("cx1", "cy1", "weight")], ["20", "0", "1"])
        self.assertEqual([rows[2][key] for key in ("cx1", "cy1", "cx2", "cy2")], ["20", "20", "15", "30"])
        self.assert_near(float(rows[3]["weight"]), 0.5**0.5)

    def test_a_curved_hole_is_marked(self):
        ring = svg('<circle cx="50" cy="50" r="30" fill="none" stroke="red" stroke-width="20"/>')
        for kind in ("conics", "cubics", "arcs", "quadratics", "curves"):
            rows = self.rows(ring, "--strokes", "outline", "--polygons", "--to", kind)
            radii = {(round(abs(complex(float(row["x"]), float(row["y"])) - (50 + 50j))), row["hole"]) for row in rows}
            self.assertEqual(radii, {(40, "false"), (20, "true")}, kind)
            self.assertNotIn("line", {row["type"] for row in rows}, kind)
