"""--overcut, and --blade against a simulated drag knife."""

import math
import random

from shapely.geometry import LineString

from cli.machines import HEIGHT, READERS, MachineCase, as_drawn, total

RED = 'fill="none" stroke="red"'
SQUARE = f'<rect x="10" y="10" width="20" height="20" {RED}/>'


def trailing_tip(holder, blade, heading):
    """A tip on a rigid arm, which moves only along the arm. For a straight move that is a tractrix."""
    points = [complex(*p) for p in holder]
    tips = [points[0] - blade * heading]
    for start, end in zip(points, points[1:]):
        if start == end:
            continue
        way = (end - start) / abs(end - start)
        arm = (start - tips[-1]) / way
        half_tangent = math.tan(math.atan2(arm.imag, arm.real) / 2)
        turning = min(abs(end - start), 8 * blade)
        count = math.ceil(8 * turning / blade)
        for gone in [turning * (i + 1) / count for i in range(count)] + [abs(end - start)]:
            angle = 2 * math.atan(half_tangent * math.exp(-gone / blade))
            tips.append(start + way * (gone - blade * complex(math.cos(angle), math.sin(angle))))
    return LineString([(p.real, HEIGHT - p.imag) for p in tips])


def random_track(generator):
    x, y = generator.uniform(30, 70), generator.uniform(30, 50)
    if generator.random() < 0.3:
        rx, ry = generator.uniform(0.5, 15), generator.uniform(0.5, 15)
        ellipse = LineString([(x + rx * math.cos(k * math.tau / 512), y + ry * math.sin(k * math.tau / 512))
                              for k in range(513)])
        return f'<ellipse cx="{x}" cy="{y}" rx="{rx}" ry="{ry}" {RED}/>', ellipse
    size = generator.choice([1, 20])
    points = [(x + generator.uniform(-size, size), y + generator.uniform(-size, size)) for _ in range(6)]
    name, line = generator.choice([("polygon", LineString(points + points[:1])), ("polyline", LineString(points))])
    return '<{} points="{}" {}/>'.format(name, " ".join(f"{a},{b}" for a, b in points), RED), line


class Knives(MachineCase):
    def test_the_tip_follows_the_outline_within_the_tolerance(self):
        for seed in range(40):
            generator = random.Random(seed)
            body, truth = random_track(generator)
            blade = generator.choice([0.25, 0.5, 2])
            format, more = generator.choice([("gcode", ""), ("gcode", "--to arcs"), ("gcode", "--compact"),
                                             ("dxf", "--to cubics"), ("hpgl", "")])
            more += generator.choice(["", " --overcut 1"] + [" --order cut"] * ("polyline" in body))
            tolerance = 0.1 if format == "hpgl" else 0.03
            with self.subTest(seed=seed, format=format, more=more, body=body, blade=blade):
                options = ["--blade", str(blade), "-t", str(tolerance), *more.split()]
                (holder,) = self.tracks(body, *options, format=format)
                # It comes down on a vertex.
                starts = [complex(x, HEIGHT - y) for x, y in truth.coords[: 1 if "ellipse" in body else None]]
                start = min(starts, key=lambda p: abs(abs(complex(*holder[0]) - p) - blade))
                arm = complex(*holder[0]) - start
                tip = trailing_tip(holder, blade, arm / abs(arm))
                self.assertLess(tip.hausdorff_distance(truth), tolerance + 0.003)

    def test_a_square_with_its_four_swings(self):
        (holder,) = self.tracks(SQUARE, "--blade", "0.5", "--to", "arcs")
        self.assert_near(total([holder]), 80 + math.pi, 0.01)
        self.assert_near(as_drawn([holder]).bounds, [9.5, 9.5, 30.5, 30.5], 0.01)

    def test_a_ring_runs_on_along_itself_and_an_open_line_does_not(self):
        body = f'<circle cx="50" cy="40" r="10" {RED}/><path d="M70 10h10" {RED}/>'
        for format, kind in ("gcode", "lines"), ("gcode", "arcs"), ("dxf", "conics"), ("dxf", "cubics"):
            for overcut, more in (3, 3), (90, 20 * math.pi):
                lines = self.tracks(body, "--overcut", str(overcut), "--to", kind, "--order", "travel", format=format)
                self.assert_near(sorted(total([line]) for line in lines), [10, 20 * math.pi + more], 0.06)
                ring = max(lines, key=len)
                self.assertLess(max(abs(math.dist(p, (50, 40)) - 10) for p in ring), 0.0101)

    def test_loose_lines_are_a_ring(self):
        sides = "".join(f'<path {RED} d="M{d}"/>' for d in ("10 10H30", "30 30H10", "10 10V30", "30 10V30"))
        self.assertEqual([total([line]) for line in self.tracks(sides, "--overcut", "1")], [81])

    def test_in_an_operation(self):
        body = SQUARE + SQUARE.replace("red", "blue").replace('x="10"', 'x="50"')
        self.put("job.toml", 'overcut = 2\n[[operation]]\nselect = "stroke=red"\n'
                             '[[operation]]\novercut = 0\nblade = "1mm"')
        lines = READERS["gcode"](self.run_on(body, "gcode", "--config", "job.toml").out)
        self.assert_near([total([line]) for line in lines], [82, 80 + math.tau], 0.02)

    def test_a_negative_or_absurd_length_is_a_usage_error(self):
        for option in "--blade=-1", "--blade=26mm", "--blade=50%", "--overcut=-1", "--overcut=1e9", "--overcut=5in":
            self.assertIn(option.split("=")[0], self.run_on(SQUARE, "gcode", option, status=2).err)
