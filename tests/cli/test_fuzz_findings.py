"""What fuzzing has found, each at its smallest."""

import math

from cli.harness import Case, area, svg, xaml


class Findings(Case):
    def test_text_between_the_doctype_and_the_root_stays(self):
        text = '<!DOCTYPE svg [<!ENTITY e "x">]>\nstray &e;' + svg("") + "\0"
        self.assertEqual(self.pathflat("--keep-document", stdin=text).out, text)

    def test_removing_an_attribute_that_touches_the_next(self):
        out = self.pathflat("--keep-document", stdin=svg('<circle r="1"_x="2"/>')).out
        self.assertIn('<path _x="2" d="M', out)

    def test_an_attribute_with_an_empty_prefix_is_not_path_data(self):
        self.assertEqual(self.shapes(svg('<path :d="M0 0H1"/>'), warning="empty"), [])

    def test_the_bounds_of_an_enormous_stroke(self):
        text = xaml('<Path Stroke="Red" StrokeThickness="1e150" Data="M0,0A5,5 0 0 0 8,0"/>')
        self.assertIn("too large", self.pathflat(stdin=text, status=1).err)

    def test_a_pen_far_wider_than_its_curve(self):
        # Each half of the bar sweeps a quarter of a disc.
        text = svg('<path d="M1 0A1 1 0 0 1 0 1" fill="none" stroke="red" stroke-width="2e7"/>')
        self.assert_near(area(self.shapes(text, "--strokes", "outline", "-t", "0.1")) / 1e14, math.pi / 2, 1e-6)

    def test_a_radius_whose_square_overflows(self):
        text = svg('<path d="M0 0A1e308 25 0 0 1 40 0" fill="none" stroke="red"/>')
        self.assertEqual(area(self.shapes(text, "--strokes", "outline")), 40)

    def test_an_infinite_gradient_is_not_written(self):
        text = svg('<radialGradient id="g" cy="1e308%" gradientUnits="userSpaceOnUse"><stop/><stop/></radialGradient><circle r="1" fill="url(#g)"/>')
        self.assertIn("too large", self.pathflat(stdin=text, status=1).err)

    def test_a_label_on_a_page_without_a_size_which_is_drawn_twice(self):
        label = '<p xmlns="http://www.w3.org/1999/xhtml" style="background: red"><b>I</b></p>'
        text = f'<svg xmlns="http://www.w3.org/2000/svg"><rect width="50%" height="9"/><foreignObject width="40" height="90">{label}</foreignObject></svg>'
        self.assertEqual([shape["text"] for shape in self.shapes(text)], [None, None, "I"])
