"""Sets of assets in CI: --bundle, --prune, and outputs that stay whole and current."""

import gzip
import json
import re
import xml.etree.ElementTree as ET

from cli.harness import SVG, TESTDATA, Case, bounds, needs_posix, svg


def square(side):
    return svg(f'<rect width="{side}" height="{side}"/>')


SPRITE = svg('<symbol id="dot" viewBox="0 0 9 9"><circle r="4"/></symbol>'
             '<symbol id="bar" viewBox="0 0 9 9"><path d="M0 0H9V1"/></symbol>')


class Bundles(Case):
    def drawings(self, *arguments):
        document = json.loads(self.pathflat("--bundle", "-f", "json", *arguments).out)
        self.assertEqual(document["version"], 1)
        return document["drawings"]

    def test_a_name_is_the_path_below_the_folder(self):
        for side, name in enumerate(("z.svg", "ui/arrow.v2.svg", "é b.svg"), 1):
            self.put(f"art/{name}", square(side))
        self.put("art/set.svg", SPRITE)
        found = self.drawings("art")
        self.assertEqual(list(found), ["set/bar", "set/dot", "ui/arrow.v2", "z", "é b"])
        self.assertEqual(bounds(found["ui/arrow.v2"]["shapes"]), [0, 0, 2, 2])
        self.assertEqual(list(self.drawings("art/set.svg")), ["bar", "dot"])
        self.assertEqual(list(self.drawings("art/z.svg")), ["z"])

    def test_the_bytes_depend_neither_on_threads_nor_on_the_order_given(self):
        names = [self.put(f"art/{i:02}.svg", square(i + 1)).name for i in range(30)]
        for form in ("svg", "json", "xaml"):
            whole = self.pathflat("art", "--bundle", "-f", form, "-j1").out
            self.assertEqual(self.pathflat("./art/", "--bundle", "-f", form, "-j5").out, whole)
            self.assertEqual(self.pathflat(*(f"art/{n}" for n in reversed(names)), "--bundle", "-f", form).out, whole)

    def test_a_sprite_s_inner_ids_are_its_members_own(self):
        for name, colour in (("a", "red"), ("b", "blue")):
            self.put(f"art/{name}.svg", svg(f'<linearGradient id="g"><stop/><stop offset="1" stop-color="{colour}"/>'
                                            '</linearGradient><rect width="9" height="9" fill="url(#g)"/>'))
        self.pathflat("art", "--bundle", "-o", "all.svgz")
        text = gzip.decompress((self.folder / "all.svgz").read_bytes()).decode()
        self.assertEqual([each.get("id") for each in ET.fromstring(text).iter(SVG + "symbol")], ["a", "b"])
        self.assertEqual(len(set(re.findall(r"url\(#[^)]*", text))), 2)

    def test_two_inputs_with_one_name_are_both_named(self):
        self.put("a/x.svg", square(1))
        self.put("b/x.xaml", '<Path Data="M0,0H1V1" Fill="Red"/>')
        err = self.pathflat("a", "b", "--bundle", "-o", "all.json", status=2).err
        self.assertRegex(err, "a/x.svg and b/x.xaml .*'x'")
        self.assertEqual(self.files(), ["a/x.svg", "b/x.xaml"])

    def test_check_sees_a_change_and_an_input_that_is_gone(self):
        inputs = [self.put(f"art/{name}.svg", square(1)) for name in "ab"]
        command = "art", "--bundle", "-o", "all.json"
        self.assertIn("missing", self.pathflat(*command, "--check", status=1).err)
        for path in inputs:
            self.pathflat(*command)
            self.pathflat(*command, "--check")
            path.unlink()
            self.assertIn("stale", self.pathflat(*command, "--check", status=1).err)

    def test_what_cannot_be_a_bundle_is_a_usage_error(self):
        self.put("art/a.svg", square(1))
        for options in ("-f dxf", "-o out/", "--keep-document", "-o out/ --prune"):
            self.pathflat("art", "--bundle", *options.split(), status=2)

    def test_a_failed_run_leaves_a_single_output_as_it_was(self):
        for options in ("-o all.jsonl", "-o all.csv", "--bundle -o all.svg", "--bundle -o all.json --strict"):
            self.put("art/a.svg", square(1))
            self.put("art/b.svg", square(2))
            self.pathflat("art", *options.split())
            output = self.folder / re.search(r"all\.\w+", options)[0]
            whole = output.read_bytes()
            self.put("art/b.svg", svg('<path d="M0 0H1 oops"/>') if "--strict" in options else "<svg")
            self.assertIn(f"{output.name}: error: an input failed, so this file was left as it was",
                          self.pathflat("art", *options.split(), status=1).err)
            self.assertEqual(output.read_bytes(), whole)


class Folders(Case):
    def test_the_spelling_of_a_folder_makes_nothing_stale(self):
        self.put("art/ui/a.svg", square(1))
        for output in ("-o flat -f json", "-o all.csv", "--bundle -o all.json"):
            self.pathflat("art", *output.split())
            for spelling in ("./art/", "art//", "art/.", "art/ui/..", f"../{self.folder.name}/art",
                             self.folder / "art"):
                self.pathflat(spelling, *output.split(), "--check")
        self.assertEqual(json.loads((self.folder / "flat/ui/a.json").read_text())["source"], "art/ui/a.svg")

    def test_json_is_walked_only_when_asked_for(self):
        self.put("art/a.svg", square(1))
        for _ in range(2):
            self.pathflat("art", "-o", "art", "-f", "json")
        self.pathflat("art", "--from", "json", "-o", "back", "-f", "path")
        self.assertEqual((self.folder / "back/a.path").read_text(), "M0 0L1 0L1 1L0 1Z\n")

    def test_android_gets_its_own_names_and_two_that_clash_are_an_error(self):
        self.put("art/ui/Arrow-Left.svg", square(1))
        self.put("art/set.svg", SPRITE)
        self.pathflat("art", "-f", "android", "-o", "res")
        self.assertEqual(self.files("res"), ["set_bar.xml", "set_dot.xml", "ui_arrow_left.xml"])
        for name, other in (("ui_arrow_left.svg", "Arrow-Left.svg"), ("set-dot.svg", "set.svg")):
            path = self.put(f"art/{name}", square(1))
            err = self.pathflat("art", "-f", "android", "-o", "new", status=2).err
            self.assertTrue(name in err and other in err and not (self.folder / "new").exists(), err)
            path.unlink()


class Pruning(Case):
    COMMAND = "art", "-o", "flat", "-f", "json", "--prune"

    def setUp(self):
        super().setUp()
        self.put("art/a.svg", square(1))
        self.put("art/set.svg", SPRITE)
        self.put("art/ui/b.svg", square(2))
        self.pathflat(*self.COMMAND)
        self.current = ["a.json", "set/bar.json", "set/dot.json", "ui/b.json"]

    def test_check_lists_what_a_run_then_removes(self):
        self.pathflat(*self.COMMAND, "--check")
        (self.folder / "art/ui/b.svg").unlink()
        self.put("art/set.svg", SPRITE.replace('"bar"', '"bat"'))
        self.pathflat(*self.COMMAND[:-1])
        err = self.pathflat(*self.COMMAND, "--check", status=1).err
        self.assertEqual([line.split(":")[0] for line in err.splitlines()], ["flat/set/bar.json", "flat/ui/b.json"])
        self.assertEqual(len(self.files("flat")), 5)
        self.assertEqual(self.pathflat(*self.COMMAND).err.count("removed"), 2)
        self.assertEqual(self.files("flat"), ["a.json", "set/bat.json", "set/dot.json"])

    def test_other_files_stay(self):
        others = [".git/x.json", "b.jsonl", "notes.txt", "x.svg"]
        for name in others:
            self.put(f"flat/{name}", "mine")
        self.pathflat(*self.COMMAND)
        self.pathflat("art", "-o", "flat", "-f", "path", "--prune")
        self.assertEqual([name for name in self.files("flat") if not name.endswith(".path")],
                         sorted(others + self.current))

    def test_nothing_is_removed_after_a_failure(self):
        self.put("flat/gone.json", "{}")
        self.put("art/a.svg", "<svg")
        self.assertIn("nothing was pruned", self.pathflat(*self.COMMAND, status=1).err)
        self.pathflat("typo", *self.COMMAND[1:], status=1)
        self.assertEqual(self.files("flat"), sorted(self.current + ["gone.json"]))

    def test_an_output_stays_if_its_input_was_only_left_out_of_the_run(self):
        self.pathflat("art/a.svg", *self.COMMAND[1:])
        self.pathflat(*self.COMMAND, "--from", "xaml")
        self.assertEqual(self.files("flat"), self.current)

    def test_nothing_that_is_read_is_removed(self):
        self.put("out/source/a.svg", square(1))
        self.put("out/single.xaml", '<Path Data="M0,0H1V1" Fill="Red"/>')
        self.put("out/deep/named.svg", square(1))
        self.put("out/sticks.svg", (TESTDATA / "fonts/sticks.svg").read_bytes())
        before = self.files("out")
        self.pathflat("out/source", "out/single.xaml", "out/deep/named.svg", "--font", "out/sticks.svg",
                      "-o", "out", "--prune")
        self.assertEqual(self.files("out"), sorted(before + ["a.svg", "named.svg", "single.svg"]))

    @needs_posix
    def test_no_link_is_followed_or_removed(self):
        self.put("far/x.json", "mine")
        (self.folder / "flat/folder").symlink_to("../far")
        (self.folder / "flat/file.json").symlink_to("../far/x.json")
        self.pathflat(*self.COMMAND)
        self.assertEqual((self.folder / "flat/file.json").read_text(), "mine")

    def test_it_needs_a_folder_of_outputs_and_the_command_line(self):
        self.put("package.json", "{}")
        self.put("a.toml", "prune = true")
        for options in ("-o . --prune", "-o all.json --prune", "--prune", "-o flat --config a.toml"):
            self.pathflat("art", "-f", "json", *options.split(), status=2)
        self.assertTrue((self.folder / "package.json").exists())
