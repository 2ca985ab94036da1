"""What is a part and what is a hole, across colours, layers, groups and operations."""

import math
import os
import random

from shapely import affinity
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import unary_union

from cli.harness import svg
from cli.machines import HEIGHT, MachineCase, as_drawn, from_gcode, total

SEEDS = range(int(os.environ.get("PATHFLAT_SEEDS", 40)))
COLOURS = ["red", "black", "green"]
LAYER = 'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" inkscape:groupmode="layer" inkscape:label'


def rect(x, y, width, height, stroke, more='fill="none"'):
    return f'<rect x="{x}" y="{y}" width="{width}" height="{height}" stroke="{stroke}" {more}/>'


def widths(lines):
    return [round(max(x for x, _ in line) - min(x for x, _ in line), 1) for line in lines]


def random_ring(generator, x, y, radius):
    """Its area, which holds a circle of 0.7 radii, and its pieces as a start and a command."""
    count = generator.choice([2, 4, 5, 7])
    turn = generator.uniform(0, math.tau)
    angles = [turn + math.tau * i / count for i in range(count)]
    corners = [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]
    area = Point(x, y).buffer(radius, 64) if count == 2 else Polygon(corners)
    return area, list(zip(corners, corners[1:] + corners)), f"A{radius} {radius} 0 0 {{}} " if count == 2 else "L"


def ring_elements(generator, sides, command, paint):
    """One closed path, or loose lines in any direction whose ends miss each other a little."""
    if generator.random() < 0.6:
        steps = "".join(command.format(1) + "{} {}".format(*end) for _, end in sides)
        return ['<path {} d="M{} {}{}Z"/>'.format(paint, *sides[0][0], steps)]
    elements = []
    for side in sides:
        sweep = generator.randrange(2)
        (x, y), end = side if sweep else side[::-1]
        miss = generator.choice([0, 0.002]) if command == "L" else 0
        elements.append(f'<path {paint} d="M{x + miss} {y}{command.format(sweep)}{end[0]} {end[1]}"/>')
    return elements


def random_job(generator):
    """The drawing, its config file, and the pieces that are to come out."""
    style = generator.choice(["colours", "one tool", "scored", "said"])
    elements, pieces = [], []

    def add(role, colour, x, y, radius):
        area, sides, command = random_ring(generator, x, y, radius)
        layer = role if style != "colours" else generator.choice("ab")
        for element in ring_elements(generator, sides, command, f'fill="none" stroke="{colour}"'):
            elements.append(f'<g {LAYER}="{layer}"><g id="g{len(elements)}">{element}</g></g>')
        return area

    for x, y in generator.sample([(25, 20), (75, 20), (25, 60), (75, 60)], generator.randint(1, 3)):
        outer = generator.choice(COLOURS)
        part = add("part", outer, x, y, 19)
        if style in ("scored", "said") and generator.random() < 0.7:
            add("mark", generator.choice(COLOURS) if style == "said" else "blue", x, y, 12.5)
        for side in generator.sample([-1, 1], generator.randint(0, 2)):
            inner = generator.choice(COLOURS)
            part -= add("hole", inner, x + 4.3 * side, y, 3.9)
            if generator.random() < 0.5:
                # By colours alone, an island in the part's colour would be a hole in a scored border.
                choices = [colour for colour in COLOURS if style != "colours" or colour == inner or colour != outer]
                pieces.append(add("island", generator.choice(choices), x + 4.3 * side, y, 1.8))
        pieces.append(part)
    generator.shuffle(elements)
    mark = '[[operation]]\nname = "mark"\nselect = "mark"\n'
    config = {
        "colours": "",
        "one tool": "[[operation]]",
        "scored": mark + "[[operation]]",
        "said": mark + "through = false\n" + "".join(
            f'[[operation]]\nselect = "{role}"\nthrough = true\n' for role in ("island", "hole", "part")),
    }[style]
    return "".join(elements), config, pieces


class Kerf(MachineCase):
    def job(self, body, config, *options):
        self.put("job.toml", config)
        return self.run_on(body, "gcode", "--config", "job.toml", "--strict", *options)

    def test_a_beam_leaves_the_drawn_sizes_and_no_part_is_free_too_early(self):
        for seed in SEEDS:
            generator = random.Random(seed)
            body, config, pieces = random_job(generator)
            beam = generator.choice([0.1, 0.2, 0.5])
            options = generator.choice(["", "--to arcs", "--compact", "--for laser", "--overlaps trim"]).split()
            with self.subTest(seed=seed, options=options, config=config, body=body):
                code = self.job(body, config, f"--offset={beam / 2}", "--order", "cut", *options).out
                lines = as_drawn(from_gcode(code)).geoms
                marks = len(from_gcode(code.split("; layer operation")[0])) if config else 0
                self.check_sizes(list(lines)[marks:], pieces, beam)
                for i, line in list(enumerate(lines))[marks:]:
                    free = Polygon(line.coords)
                    self.assertFalse(any(free.contains(later) for later in list(lines)[i + 1:]), "free too early")

    def check_sizes(self, cuts, pieces, beam):
        left = box(-9, -9, 109, HEIGHT + 9) - unary_union([cut.buffer(beam / 2, 16) for cut in cuts])
        for piece in pieces:
            (found,) = (part for part in left.geoms if part.contains(piece.buffer(-0.3).representative_point()))
            reachable = piece.buffer(beam / 2, 16).buffer(-beam / 2, 16)  # a round beam leaves inner corners round
            self.assertLess(found.boundary.hausdorff_distance(reachable.boundary), 0.02)

    def offset_widths(self, body, config=""):
        return widths(from_gcode(self.job(body, config, "--offset", "0.5", "--order", "cut").out))

    def test_a_scored_border_leaves_its_hole_a_hole_and_before_the_outline(self):
        plaque = rect(5, 5, 80, 60, "red") + rect(10, 10, 70, 50, "blue") + rect(40, 30, 8, 8, "red")
        self.assertEqual(self.offset_widths(plaque)[::2], [7, 81])
        config = '[[operation]]\nselect = "stroke=blue"\n{}\n[[operation]]\nselect = "stroke=red"'
        self.assertEqual(self.offset_widths(plaque, config.format(""))[1:], [7, 81])
        self.assertEqual(self.offset_widths(plaque, config.format("through = false")), [70, 7, 81])
        for key, has_note in ("", True), ("through = false", False):
            for order in "cut", "travel":
                self.assertEqual("frees a part" in self.job(plaque, config.format(key), "--order", order).err, has_note)

    def test_a_mark_on_a_part_that_is_free_gets_a_note(self):
        config = '[[operation]]\nselect = "stroke=red"\n[[operation]]\nthrough = false'
        body = rect(5, 5, 80, 60, "red") + rect(10, 10, 70, 50, "blue")
        self.assertIn("frees a part", self.job(body, config, "--order", "cut").err)

    def test_an_engraving_makes_no_hole_and_frees_nothing(self):
        body = rect(5, 5, 80, 60, "red") + '<rect x="10" y="10" width="70" height="50"/>' + rect(40, 30, 8, 8, "green")
        config = '[[operation]]\nselect = "fill=black"\nhatch = 20\nhatch-angle = [0, 90]\n[[operation]]'
        self.assertEqual(self.offset_widths(body, config)[-2:], [7, 81])
        self.assertNotIn("frees", self.job(body, config, "--order", "cut").err)

    def test_a_mark_on_a_filled_part_is_not_cut_out_of_it(self):
        body = '<rect x="5" y="5" width="80" height="60"/><rect x="20" y="20" width="9" height="9" fill="blue"/>'
        for key in "through = false", "hatch = 50":
            config = f'for = "laser"\n[[operation]]\nselect = "fill=blue"\n{key}\n[[operation]]'
            cutting = self.job(body, config, "--offset", "0.5").out.split("; layer operation 2", 1)[1]
            self.assertEqual(widths(from_gcode("M5\n" + cutting)), [81])

    def test_a_cut_does_not_yield_to_a_mark(self):
        config = 'drop-duplicates = true\n[[operation]]\nselect = "stroke=blue"\nthrough = false\n[[operation]]'
        self.assertEqual(widths(from_gcode(self.job(rect(5, 5, 80, 60, "blue", ""), config).out)), [80, 80])

    def test_loose_lines_are_cut_in_one_go_after_their_hole(self):
        sides = "".join(f'<path stroke="red" d="M{d}"/>' for d in ("5 75H95", "95 5H5", "5 5V75", "95 5V75"))
        hole, *lines = self.tracks(sides + rect(80, 10, 8, 8, "red"), "--order", "cut")
        self.assertEqual((widths([hole]), len(lines)), ([8], 4))
        self.assertEqual([line[0] for line in lines[1:]], [line[-1] for line in lines[:-1]])

    def test_fills_and_backdrops(self):
        hole = rect(40, 30, 8, 8, "red")
        self.assertEqual(self.offset_widths('<rect x="5" y="5" width="80" height="60"/>' + hole), [7, 81])
        self.assertEqual(self.offset_widths('<rect width="100" height="80" fill="tan"/>' + hole), [9, 101])
        white = rect(5, 5, 80, 60, "black", 'fill="white"') + rect(40, 30, 8, 8, "black", 'fill="white"')
        for config in "", 'overlaps = "trim"', 'overlaps = "weld"':
            self.assertEqual(self.offset_widths(white, config), [7, 81])

    def test_an_offset_of_an_operation_counts_only_its_own_rings(self):
        body = rect(5, 5, 80, 60, "red") + rect(40, 30, 8, 8, "blue")
        config = '[[operation]]\nselect = "stroke=blue"\n{}\n[[operation]]\n{}'
        self.assertEqual(self.offset_widths(body, config.format("offset = -1", "")), [6, 81])
        self.assertEqual(self.offset_widths(body, config.format("", "offset = 0")), [7, 80])

    def test_a_frame_gets_a_note_and_rings_that_meet_a_warning(self):
        body = rect(1, 1, 90, 70, "blue") + rect(5, 5, 80, 60, "red") + rect(40, 30, 8, 8, "red")
        self.assertIn("only a frame", self.job(body, "offset = 0.1").err)
        near = rect(5, 5, 80, 60, "red") + rect(6, 30, 8, 8, "blue")
        self.assertRegex(self.run_on(near, "gcode", "--offset=-1").err, "warning: .*runs into another outline")

    def test_loose_lines_with_a_slit_a_copy_or_a_divider(self):
        def lines(*data):
            return "".join(f'<path fill="none" stroke="red" d="M{d}"/>' for d in data)

        sides = ["10 10H30", "30 10H50", "50 30V10", "10 30H30", "30 30H50", "10 30V10"]
        for more, length in ([], 0), (["10 10l5 5"], math.hypot(5, 5)), (["50 10V30"], 0):
            self.assert_length(lines(*more, *sides), "--offset 1", 120 + math.tau + length, formats=["gcode"])
        done = self.job(lines(*sides, "30 10V30"), "offset = 1")
        self.assertEqual(total(from_gcode(done.out)), 140)
        self.assertIn("branch", done.err)


class PaperAndHoles(MachineCase):
    PLATE = '<rect x="10" y="10" width="60" height="40"/><rect x="30" y="20" width="10" height="10" fill="white"/>'

    def test_paper_erases_under_every_mode(self):
        body = '<rect width="100" height="80" fill="#fff"/>' + self.PLATE
        for mode in "keep", "trim", "weld", "unite", "silhouette":
            lines = self.tracks(body, "--paper", "white", "--overlaps", mode, "--offset", "1", "--order", "cut")
            self.assertEqual(widths(lines), [8, 62])

    def test_its_stroke_is_cut_once_and_only_what_lies_under_it_goes(self):
        body = '<path d="M0 25H100" stroke="blue"/>' + self.PLATE.replace('"white"', '"white" stroke="red"')
        self.assert_length(body + '<path d="M0 27H100" stroke="blue"/>', "--paper white", 90 + 200 + 40 + 100)

    def test_in_a_picture(self):
        (shape,) = self.shapes(svg(self.PLATE), "--paper", "white")
        self.assertEqual((shape["fill"], len(shape["polylines"])), ("#000000", 2))

    def test_the_paper_of_an_operation(self):
        body = '<path d="M0 25H100" stroke="blue"/><path d="M0 27H100" stroke="red"/>' + self.PLATE
        steps = '[[operation]]\nselect = "stroke=blue"\n{}\n[[operation]]\nselect = "stroke=red"\n{}'
        for config in steps.format('paper = "white"', ""), 'paper = "white"\n' + steps.format("", 'paper = "none"'):
            self.put("job.toml", config)
            self.assertEqual([total([line]) for line in self.tracks(body, "--config", "job.toml")], [30, 60, 100])

    def test_without_it_a_note_names_it(self):
        self.assertIn("--paper white", self.run_on(self.PLATE, "gcode", "--strict").err)
        self.assertNotIn("--paper", self.run_on(self.PLATE.replace('x="30"', 'x="80"'), "gcode").err)
        self.assertIn("--paper takes", self.run_on(self.PLATE, "gcode", "--paper", "wite", status=2).err)

    def test_fill_holes_keeps_outer_outlines(self):
        washer = '<path fill-rule="evenodd" d="M10 10h40v40H10zM20 20h20v20H20zM25 25h9v9h-9z"/>'
        nested = rect(10, 10, 40, 40, "red") + rect(20, 20, 20, 20, "blue") + '<circle cx="30" cy="30" r="3"/>'
        for body in washer, nested:
            self.assertEqual(widths(self.tracks(body + rect(60, 10, 5, 5, "red"), "--fill-holes")), [40, 5])
        self.assertEqual(len(self.shapes(svg(washer + '<circle cx="15" cy="15" r="3" fill="red"/>'), "--fill-holes")), 2)

    def test_also_a_hole_that_the_offset_shuts_in(self):
        hook = Polygon([(10, 10), (50, 10), (50, 29), (45, 29), (45, 15), (15, 15), (15, 45), (45, 45), (45, 31),
                        (50, 31), (50, 50), (10, 50)])
        shapes = [hook, affinity.translate(box(0, 10, 5, 20), 52)]
        body = "".join('<polygon points="{}"/>'.format(" ".join(f"{x},{y}" for x, y in shape.exterior.coords))
                       for shape in shapes)
        (ring,) = as_drawn(self.tracks(body, "--overlaps", "silhouette", "--offset", "2", "--fill-holes")).geoms
        self.assertLess(ring.hausdorff_distance(LineString(unary_union(shapes).buffer(2, 64).exterior)), 0.03)
