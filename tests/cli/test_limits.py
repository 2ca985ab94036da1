"""Past a limit, a refusal names it, in less than 1 GB."""

import resource
import zlib

from cli.harness import NATIVE, TARGET, Case, svg, xaml

LINE = '<path d="M0 0H1"/>'


def within_one_gigabyte():
    if TARGET in (NATIVE, "linux-x86_64"):  # the emulators and Node reserve more than that
        resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))


def tower(level, base):
    """Nine levels, each of which refers ten times to the one below."""
    return base + "".join(level(i) for i in range(1, 10))


class Limits(Case):
    def refused(self, text, limit, *options):
        self.assertRegex(self.pathflat("-f", "json", *options, stdin=text, status=1, preexec_fn=within_one_gigabyte).err, f"error: .*{limit}")

    def test_input_size(self):
        packer = zlib.compressobj(1, wbits=31)
        self.refused((packer.compress(b" " * 2**24) + packer.flush()) * 20, "size limit")
        with open(self.folder / "big.svg", "wb") as big:
            big.truncate(2**34)
        self.refused("", "size limit", "big.svg")

    def test_nesting(self):
        self.assertEqual(self.path(svg("<g>" * 97 + LINE + "</g>" * 97)), "M0 0L1 0")
        self.refused(svg("<g>" * 98 + "</g>" * 98), "nesting limit")
        self.refused(svg("".join(f'<use id="u{i}" href="#u{i + 1}"/>' for i in range(5000))), "nesting limit")

    def test_attributes(self):
        self.refused(svg("<g " + " ".join(f'a{i}="<"' for i in range(50000)) + "/>"), "limit of 500 attributes")

    def test_entities(self):
        entities = tower(lambda i: f'<!ENTITY e{i} "{f"&e{i - 1};" * 10}">', '<!ENTITY e0 "ha">')
        self.refused(f"<!DOCTYPE svg [{entities}]>" + svg("&e9;"), "entity expansion limit")
        self.refused('<!DOCTYPE svg [<!ENTITY a "&a;">]>' + svg("&a;"), "contains itself")

    def test_use(self):
        groups = tower(lambda i: f'<g id="g{i}">' + f'<use href="#g{i - 1}"/>' * 10 + "</g>", f'<g id="g0">{LINE}</g>')
        self.refused(svg(groups), "expansion limit")

    def test_markers(self):
        markers = tower(lambda i: f'<marker id="m{i}"><path d="M0 0{"h1" * 11}" marker-mid="url(#m{i - 1})"/></marker>', f'<marker id="m0">{LINE}</marker>')
        self.refused(svg(markers + '<line x2="1" marker-end="url(#m9)"/>'), "expansion limit")

    def test_clips(self):
        clips = tower(lambda i: f'<clipPath id="c{i}">' + f'<circle r="1" clip-path="url(#c{i - 1})"/>' * 10 + "</clipPath>", '<clipPath id="c0"/>')
        self.refused(svg(clips + '<circle r="1" clip-path="url(#c9)"/>'), "expansion limit")

    def test_resources(self):
        for kind, base, user in (("GeometryGroup", '<LineGeometry x:Key="r0"/>', '<Path Data="{StaticResource r9}"/>'),
                                 ("DrawingGroup", '<GeometryDrawing x:Key="r0" Geometry="M0,0H1"/>', '<Image Source="{StaticResource r9}"/>'),
                                 ("Canvas", '<Line x:Key="r0"/>', '<ContentControl Content="{StaticResource r9}"/>')):
            entries = tower(lambda i: f'<{kind} x:Key="r{i}">' + f'<StaticResource ResourceKey="r{i - 1}"/>' * 10 + f"</{kind}>", base)
            self.refused(xaml(f"<Canvas.Resources>{entries}</Canvas.Resources>{user}"), "expansion limit")

    def test_selectors(self):
        self.refused(svg("<style>" + "[a]{fill:red}" * 20000 + "</style>" + LINE * 20000), "selector matching")

    def test_points(self):
        self.assertEqual(self.path("M0 0H1V1", "--max-points", "3"), "M0 0L1 0L1 1")
        self.refused("M0 0H1V1", "limit of 2 points", "--max-points", "2")
        self.refused("M0 0" + "c9e5 0 9e5 9e5 0 0" * 9000, "--max-points", "-t", "0.0001")
        self.refused("M0 0H1000", "--max-points", "--max-segment", "1e-7")
        for mode in ("dashes", "outline"):
            self.refused(svg('<path d="M0 0H100" stroke="red" stroke-dasharray="1e-9"/>'), "--max-points", "--strokes", mode)

    def test_every_option_that_multiplies_the_output(self):
        square = svg('<rect x="10" y="10" width="80" height="80"/>', 'width="100mm" height="100mm" viewBox="0 0 100 100"')
        angles = [f"--hatch-angle={k}" for k in range(100)]
        for options in (["--passes", "1000", "--max-points", "4999"], ["--passes", "1000", "--hatch", "0.002"], ["--hatch", "1e-6", "--hatch-link"],
                        ["--hatch", "0.0002", *angles], ["--hatch", "0.01", "--max-segment", "0.001"], ["--offset", "1e6", "--max-segment", "0.001"],
                        ["--offset", "1e5", "-t", "1e-6", "--max-points", "9999"], ["--blade", "25", "-t", "1e-6", "--max-points", "9999"],
                        ["--overcut", "90", "--max-points", "6"], ["--hatch", "0.01", "--passes", "9", "--tool-on", "M3 " * 9000]):
            with self.subTest(options=options[:6]):
                done = self.pathflat("-f", "gcode", *options, stdin=square, status=1, preexec_fn=within_one_gigabyte)
                self.assertRegex(done.err, "error: .*(--max-points|limit of 1024 MiB)")
        self.pathflat("-f", "gcode", "--passes", "1000", "--max-points", "5000", stdin=square)

    def test_buried_crossings_do_not_count(self):
        # Its outline's edges cross tens of millions of times, nearly all of them deep inside the paint.
        zigzag = "M0 0" + "".join(f"L{i / 1000} {i % 2 * 100}L{i % 2 * 100} {i / 1000}" for i in range(5000))
        drawing = svg(f'<path d="{zigzag}" fill="none" stroke="red"/>')
        self.pathflat("--strokes", "outline", stdin=drawing, preexec_fn=within_one_gigabyte)

    def test_the_clip_counts_towards_complexity(self):
        # Each comb is simple, but every tooth of one crosses every tooth of the other.
        upright = "M0 0" + "".join(f"L{i / 50} {1 + i % 2 * 99}" for i in range(5000)) + "L100 0"
        lying = "M0 0" + "".join(f"L{1 + i % 2 * 99} {i / 50}" for i in range(5000)) + "L0 100"
        self.refused(svg(f'<clipPath id="c"><path d="{upright}"/></clipPath><path d="{lying}" clip-path="url(#c)"/>'), "limit of complexity", "-t", "0.001")

    def test_a_pile_whose_first_shapes_promise_too_many_crossings(self):
        # Any four combs are within the limit of one operation, but there are many fours.
        upright = "M0 0" + "".join(f"L{i / 8} {1 + i % 2 * 99}" for i in range(800)) + "L100 0"
        lying = "M0 0" + "".join(f"L{1 + i % 2 * 99} {i / 8}" for i in range(800)) + "L0 100"
        pair = f'<path d="{upright}"/><path d="{lying}"/><rect width="1" height="1"/><rect width="2" height="1"/>'
        self.refused(svg(pair * 40), "limit of complexity", "--overlaps", "silhouette", "-t", "0.001")

    def test_names(self):
        self.refused(svg(f'<g id="{"n" * 200000}">{LINE * 2000}</g>'), "names are past the limit")
