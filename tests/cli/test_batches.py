"""Folders, safe writes and CI."""

import json
import os
import pty
import resource
import signal
import subprocess
import time

from cli.harness import NPM, PROGRAM, TARGET, WINDOWS, Case, needs_posix, svg, xaml

GOOD = svg('<circle r="9"/>')


class Batches(Case):
    def test_a_tree_is_mirrored_and_a_bad_file_stops_nothing(self):
        for name in ("in/a.svg", "in/sub dir/é.SVG", "in/z.svg"):
            self.put(name, GOOD)
        self.put("in/bad.svg", "<svg>")
        self.put("in/notes.txt", "not a drawing")
        self.assertRegex(self.pathflat("in", "-o", "out", "-f", "json", status=1).err, r"^in/bad.svg:1: error: [^\n]*\n$")
        self.assertEqual(self.files("out"), ["a.json", "sub dir/é.json", "z.json"])

    def test_order_and_bytes_do_not_depend_on_the_threads(self):
        for i in range(60):
            self.put(f"in/{i:02}.svg", svg('<image href="a.png" width="1" height="1"/>' + '<circle r="9"/>' * (300 if i % 7 == 0 else 1)))
        runs = [self.pathflat("in", "-f", "json", "-j", jobs) for jobs in ("1", "5")]
        self.assertEqual((runs[0].out, runs[0].err), (runs[1].out, runs[1].err))
        self.assertEqual([json.loads(line)["source"] for line in runs[1].out.splitlines()], [f"in/{i:02}.svg" for i in range(60)])
        self.pathflat("in", "-o", "out/", "-j", "5")
        self.assertEqual(len(self.files("out")), 60)

    def test_lists_and_one_csv(self):
        self.put("b.svg", svg('<line x2="1"/>'))
        self.put("a b.svg", svg('<line y2="2"/>'))
        expected = "file,shape,polyline,x,y\nb.svg,0,0,0,0\nb.svg,0,0,1,0\na b.svg,0,0,0,0\na b.svg,0,0,0,2\n"
        self.assertEqual(self.pathflat("--files-from", "-", "-0", "-f", "csv", stdin="b.svg\0a b.svg\0").out, expected)
        self.pathflat("--files-from", self.put("list", "b.svg\r\n\r\na b.svg"), "-o", "all.csv")
        self.assertEqual((self.folder / "all.csv").read_text(), expected)
        self.pathflat("b.svg", "a b.svg", status=2)

    @needs_posix
    def test_links_and_special_files_work_or_are_named(self):
        self.put("in/a.svg", GOOD)
        for name, target in {"alias.svg": "a.svg", "loop": ".", "broken.svg": "nowhere", "self.svg": "self.svg"}.items():
            (self.folder / "in" / name).symlink_to(target)
        os.mkfifo(self.folder / "in/pipe.svg")
        err = self.pathflat("in", "missing.svg", "-o", "out/", status=1).err
        self.assertEqual([line.split(":")[0] for line in err.splitlines()], ["in/broken.svg", "in/loop", "in/pipe.svg", "in/self.svg", "missing.svg"])
        self.assertEqual(self.files("out"), ["a.svg", "alias.svg"])

    def test_an_output_folder_inside_the_input_is_not_read_back(self):
        self.put("in/a.svg", GOOD)
        for _ in range(2):
            self.pathflat("in", "-o", "in/out")
        self.assertEqual(self.files("in"), ["a.svg", "out/a.svg"])

    @needs_posix
    def test_only_a_terminal_gets_a_summary(self):
        self.put("in/a.svg", GOOD)
        self.assertEqual(self.pathflat("in", "-o", "out").err, "")
        reader, terminal = pty.openpty()
        subprocess.run([PROGRAM, "in", "-o", "out"], cwd=self.folder, stderr=terminal, check=True)
        self.assertRegex(os.read(reader, 999), b"1 file converted in .* s, 1 already up to date")
        self.assertIn(b"Usage:", subprocess.run([PROGRAM], stdin=terminal, capture_output=True, check=True).stdout)

    @needs_posix
    def test_many_warnings_end_with_their_kinds(self):
        for i in range(9):
            self.put(f"in/{i}.xaml", xaml(f"""<Path Data="M0,0 H9 V9" Fill="{{Binding a{i}, FallbackValue='x y'}}"/>""" + "<Slider/>" * (i < 2)))
        self.assertEqual(len(self.pathflat("in", "-o", "out").err.splitlines()), 11)
        reader, terminal = pty.openpty()
        subprocess.run([PROGRAM, "in", "-o", "out"], cwd=self.folder, stderr=terminal, check=True)
        os.write(terminal, b"end")
        shown = b""
        while not shown.endswith(b"end"):
            shown += os.read(reader, 9999)
        summary, *kinds, _ = shown.decode().splitlines()[-4:]
        self.assertIn("11 warnings", summary)
        self.assertEqual([kind.strip() for kind in kinds], ["9  '...' is known only when the program runs, and was ignored",
                                                            "2  '...' is not a shape, and was left out"])

    def test_a_message_about_a_shared_file_is_given_once(self):
        self.put("app/colours.xaml", xaml('\n<SolidColorBrush x:Key="Ink" Color="murky"/>', root="").replace("Canvas", "ResourceDictionary"))
        for name, fill in (("a", "{StaticResource Ink}"), ("b", "{StaticResource Ink}"), ("c", "Red")):
            self.put(f"app/{name}.xaml", xaml(f'<Path Data="M0,0 H9 V9" Fill="{fill}"/>'))
        options = "--resources", "app/colours.xaml", "--skip-empty"
        self.assertRegex(self.pathflat("app", "-o", "all", *options).err, r"^app/colours.xaml:2: warning: the colour 'murky'[^\n]*\n$")
        strict = self.pathflat("app", "-o", "out", "--strict", *options, status=1).err.splitlines()
        self.assertEqual([line.split(":")[0] for line in strict], ["app/colours.xaml", "app/a.xaml", "app/b.xaml"])
        self.assertIn("see those about app/colours.xaml", strict[2])
        self.assertEqual(self.files("out"), ["c.svg"])
        self.assertIn("app/a.xaml: warning: in app/colours.xaml:2: ", self.pathflat("app/a.xaml", *options).err)

    @needs_posix
    def test_a_long_run_shows_a_bar(self):
        os.mkfifo(self.folder / "slow.svg")
        self.put("a.svg", GOOD)
        reader, terminal = pty.openpty()
        with subprocess.Popen([PROGRAM, "slow.svg", "a.svg", "-o", "out/"], cwd=self.folder, stderr=terminal):
            with open(self.folder / "slow.svg", "w") as slow:
                time.sleep(0.5)
                slow.write(GOOD)
        self.assertRegex(os.read(reader, 999), rb"\r\[#+ +\] +50% 1/2")


class NothingLost(Case):
    def test_an_input_is_never_overwritten(self):
        source = self.put("in/a.svg", GOOD)
        (self.folder / "alias").symlink_to("in")
        (self.folder / "link.svg").symlink_to("in/a.svg")
        for arguments in ("in/a.svg -o in/a.svg", "in -o in", "in -o alias/", "in/a.svg -o link.svg", "link.svg -o in/./a.svg", "in/a.svg --preview in/a.svg"):
            if "link" in arguments and TARGET == WINDOWS:
                continue  # Wine shows a link as a file of its own
            self.assertIn("overwrite the input", self.pathflat(*arguments.split(), status=2).err)
        if TARGET != WINDOWS:  # Wine knows no name for a file that Linux opened
            with open(source) as redirected:
                self.assertEqual(subprocess.run([PROGRAM, "-o", source], stdin=redirected, capture_output=True).returncode, 2)
        self.assertEqual(source.read_text(), GOOD)

    @needs_posix
    def test_a_chain_of_links_does_not_hide_an_input(self):
        source = self.put("out/a.svg", GOOD)
        (self.folder / "far/deep").mkdir(parents=True)
        (self.folder / "near").symlink_to("far/deep")
        (self.folder / "far/deep/relative.svg").symlink_to("../../out/a.svg")
        (self.folder / "absolute.svg").symlink_to(self.folder / "near/relative.svg")
        (self.folder / "a.svg").symlink_to("absolute.svg")
        self.assertIn("overwrite the input a.svg", self.pathflat("a.svg", "-o", "out/", status=2).err)
        self.assertEqual(source.read_text(), GOOD)

    @needs_posix
    def test_a_named_pipe_is_read_once(self):
        os.mkfifo(self.folder / "pipe.xaml")
        with subprocess.Popen(["sh", "-c", """echo '<Path Data="M0,0H1"/>' > pipe.xaml"""], cwd=self.folder):
            self.pathflat("pipe.xaml", "-o", "out/", "-f", "path")
        self.assertEqual((self.folder / "out/pipe.path").read_text(), "M0 0L1 0\n")

    def test_two_inputs_for_one_output_stop_the_run_before_it_writes(self):
        self.put("in/a.svg", GOOD)
        self.put("in/x.svg", GOOD)
        self.put("in/x.xaml", '<Path Data="M0,0H1"/>')
        self.assertRegex(self.pathflat("in", "-o", "out", status=2).err, "in/x.svg and in/x.xaml .* out/x.svg")
        self.put("keys/d.xaml", '<ResourceDictionary><Geometry x:Key="k">M0,0H1</Geometry></ResourceDictionary>')
        self.put("keys/d/k.svg", GOOD)
        self.pathflat("keys", "-o", "out", status=2)
        self.assertFalse((self.folder / "out").exists())

    @needs_posix
    def test_a_failure_leaves_the_old_file(self):
        old = self.put("out.json", "old")
        no_room = lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))
        self.assertIn("cannot write", self.pathflat("-o", "out.json", stdin=GOOD, status=1, preexec_fn=no_room).err)
        self.pathflat("-o", "out.json", stdin="<svg", status=1)
        self.assertEqual((old.read_text(), self.files()), ("old", ["out.json"]))
        self.assertIn("No space left", self.pathflat("-o", "/dev/full", stdin=GOOD, status=1).err)

    @needs_posix
    def test_a_signal_leaves_the_old_file(self):
        self.put("a.svg", GOOD)
        os.mkfifo(self.folder / "stall.svg")
        old = self.put("out/all.json", "old")
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGKILL):
            listen = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
            with subprocess.Popen([PROGRAM, "a.svg", "stall.svg", "-j1", "-o", old], cwd=self.folder, preexec_fn=listen, stderr=subprocess.DEVNULL) as run:
                with open(self.folder / "stall.svg", "w"):  # by now the first result has been written
                    run.send_signal(number)
            self.assertEqual((run.returncode, old.read_text()), (-number, "old"))
            if number != signal.SIGKILL and TARGET != NPM:
                self.assertEqual(self.files("out"), ["all.json"])

    def test_head_ends_quietly(self):
        self.put("a.svg", GOOD)
        done = subprocess.run(["bash", "-c", f"set -o pipefail; '{PROGRAM}' a.svg -f csv --max-segment 0.001 | head -1"], cwd=self.folder, capture_output=True)
        self.assertEqual((done.returncode, done.stdout, done.stderr), (0, b"shape,polyline,x,y\n", b""))


class Choices(Case):
    SPRITE = svg('<symbol id="dot" viewBox="0 0 9 9"><circle r="4"/></symbol><symbol id="bar" viewBox="0 0 9 9"><path d="M0 0H9V1"/></symbol>')

    def test_a_sprite_gets_a_folder_and_takes_no_other_file_s_place(self):
        self.put("in/icons.svg", self.SPRITE)
        self.put("in/icons/other.svg", GOOD)
        self.pathflat("in", "-o", "out")
        self.assertEqual(self.files("out"), ["icons/bar.svg", "icons/dot.svg", "icons/other.svg"])
        self.put("in/icons/dot.svg", GOOD)
        self.assertIn("would both be written", self.pathflat("in", "-o", "new", status=2).err)
        self.assertIn("overwrite the input", self.pathflat(self.put("dot.svg", self.SPRITE), "-o", "./", status=2).err)

    def test_keys_become_names_that_every_system_takes(self):
        keys = ["CON", "aux.icon", "com1", "console", "é", "É", "Łő", "łŐ"]
        self.pathflat("-o", "out/", stdin=svg("".join(f'<symbol id="{key}" viewBox="0 0 9 9"><circle r="4"/></symbol>' for key in keys)))
        self.assertEqual(self.files("out"), sorted(f"{name}.svg" for name in ["CON_", "aux_.icon", "com1_", "console", "é", "É-2", "Łő", "łŐ-2"]))

    def test_skip_empty(self):
        self.put("in/a.svg", GOOD)
        self.put("in/sub/blank.svg", svg(""))
        self.assertEqual(self.pathflat("in", "-o", "out", "--skip-empty", "--strict").err, "")
        self.assertEqual(os.listdir(self.folder / "out"), ["a.svg"])
        self.assertEqual(self.pathflat("in", "-f", "json", "--skip-empty").out, self.pathflat("in/a.svg", "-f", "json").out)

    def test_statistics_say_what_each_option_took(self):
        text = svg('<g fill="none" stroke="red"><path d="M0 1H10"/><path d="M4 1H10"/><path d="M10 1V6"/><path d="M90 9H120"/><path id="x" d="M0 5H9"/></g>')
        err = self.pathflat(*"--stats --exclude x --crop --drop-duplicates --join 0.1".split(), stdin=text).err
        self.assertRegex(err, "length: +25 .*\nexcluded: +1 shape\ncropped: +(20|19.99\d*) .*\nduplicate: +6 .*\njoined: +1 pair")

    def test_the_short_help_is_one_screen(self):
        lines = self.pathflat("-h").out.splitlines()
        self.assertTrue(10 < len(lines) < 24 and max(map(len, lines)) <= 80)
        self.assertIn("--gcode-end", self.pathflat("--help").out)


class LargeOutputs(Case):
    OPTIONS = ["-f", "csv", "--max-segment", "0.0002", "-p", "12"]
    LINE = '<path d="M0 0L60 70"/>'

    def test_they_are_whole_or_absent_wherever_they_go(self):
        self.put("a.svg", svg(self.LINE))
        whole = self.pathflat("a.svg", *self.OPTIONS).stdout
        self.assertGreater(len(whole), 8 << 20)
        self.assertTrue(whole.startswith(b"shape,") and whole.endswith(b",60,70\n"))
        self.assertEqual(self.pathflat("a.svg", *self.OPTIONS, env={"TMPDIR": "missing"}).stdout, whole)
        self.pathflat("a.svg", *self.OPTIONS, "-o", "out")
        self.assertEqual((self.folder / "out").read_bytes(), whole)
        warned = svg(self.LINE + '<path d="M0 0H1 oops"/>')
        self.assertEqual(self.pathflat(*self.OPTIONS, "--strict", stdin=warned, status=1).out, "")
        self.pathflat(*self.OPTIONS, "--strict", "-o", "never", stdin=warned, status=1)
        self.assertEqual(self.files(), ["a.svg", "out"])


class ContinuousIntegration(Case):
    def test_check_and_unchanged_outputs(self):
        for name in "abc":
            self.put(f"in/{name}.svg", GOOD)
        self.pathflat("in", "-o", "out", "--check", status=1)
        self.assertFalse((self.folder / "out").exists())
        self.pathflat("in", "-o", "out")
        self.pathflat("in", "-o", "out", "--check")
        current, stale, missing = (self.folder / f"out/{name}.svg" for name in "abc")
        os.utime(current, (1, 1))
        stale.write_bytes(current.read_bytes() + b" ")
        missing.unlink()
        self.assertRegex(self.pathflat("in", "-o", "out", "--check", status=1).err, "^out/b.svg: .* stale.*\nout/c.svg: .* missing.*\n$")
        self.pathflat("in", "-o", "out")
        self.assertEqual((current.stat().st_mtime, stale.read_bytes(), missing.read_bytes()), (1, current.read_bytes(), current.read_bytes()))

    def test_a_shared_file_that_changes_late_keeps_its_start(self):
        self.put("a.svg", GOOD)
        for radius in (1, 2):
            self.put("b.svg", svg(f'<circle r="{radius}"/>'))
            self.pathflat("a.svg", "b.svg", "-o", "all.jsonl")
            self.assertEqual((self.folder / "all.jsonl").read_text(), self.pathflat("a.svg", "b.svg", "-f", "json").out)
