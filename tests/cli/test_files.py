"""The file that the user means is the one that is written, and it stays what it was in all but content."""

import fcntl
import os
import resource
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from cli.harness import PROGRAM, Case, needs_posix, svg

CURVED, STRAIGHT = svg('<path d="M0 0Q1 1 2 2"/>'), svg('<path d="M0 0L2 2"/>')
OWNER, MEMBER, TEAM = 41001, 41002, 41003


class Names(Case):
    def test_brackets_are_plain_text(self):
        for folder in ("old", "[old]", "[a,b]", "[[aabb]]"):
            self.put(f"{folder}/a.svg", CURVED)
        self.pathflat("--in-place", "[old]", "[a,b]", "[[aabb]]")
        self.assertEqual([(self.folder / name).read_text() for name in self.files()], [STRAIGHT] * 3 + [CURVED])
        self.pathflat("--select", "[x,y]", "-o", "[out]", "-f", "path", stdin=svg('<line id="[x,y]" x2="1"/><line id="x" y2="1"/>'))
        self.assertEqual((self.folder / "[out]").read_text(), "M0 0L1 0\n")

    def test_an_unknown_extension_gets_a_note(self):
        self.assertRegex(self.pathflat("-o", "a.pdf", "--strict", stdin=CURVED).err, "^a.pdf: note: .*SVG")
        for options in ("-o a.pdf -q", "-o a.pdf -f json", "-o plain"):
            self.assertEqual(self.pathflat(*options.split(), stdin=CURVED).err, "")

    @unittest.skipUnless(os.access("/dev/shm", os.W_OK), "needs /dev/shm")
    def test_a_file_below_dev_is_a_file(self):
        with tempfile.TemporaryDirectory(dir="/dev/shm") as folder:
            source = Path(folder, "a.svg")
            source.write_text(CURVED)
            self.assertIn("overwrite the input", self.pathflat(source, "-o", source, status=2).err)
            self.pathflat(folder, "-o", f"{folder}/out")
            self.assertEqual((source.read_text(), os.listdir(f"{folder}/out")), (CURVED, ["a.svg"]))


@needs_posix
class Descriptors(Case):
    def shell(self, script):
        """Not as root, who could replace /dev/stdout itself."""
        self.folder.chmod(0o777)
        shutil.copy(PROGRAM, self.folder)
        self.put("a.svg", CURVED).chmod(0o666)
        user = {"user": MEMBER} if os.geteuid() == 0 else {}
        return subprocess.run(["bash", "-o", "pipefail", "-c", script], cwd=self.folder, capture_output=True, text=True, **user)

    def test_a_path_to_a_descriptor_writes_to_it(self):
        done = self.shell("ln -s /dev/stdout link; (echo first; ./pathflat a.svg -f path -o /dev/stdout; ./pathflat a.svg a.svg -f path -o link) > out"
                          " && ./pathflat a.svg -f path -o /dev/fd/5 5>> out && cat out")
        self.assertEqual((done.stdout, done.stderr), ("first\n" + "M0 0L2 2\n" * 4, ""))

    def test_a_descriptor_does_not_hide_an_input(self):
        self.assertEqual(self.shell("./pathflat a.svg -o /dev/stdout >> a.svg").returncode, 2)
        self.assertEqual(self.shell("./pathflat a.svg -o /dev/null --preview /dev/null").returncode, 0)

    def test_head_ends_quietly(self):
        done = self.shell("./pathflat a.svg -f csv --max-segment 0.0001 -o /dev/stdout | head -1")
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_non_blocking_pipes_are_waited_for(self):
        options = ["-f", "csv", "--max-segment", "0.0001"]
        (source, feed), (drain, sink) = os.pipe(), os.pipe()
        for end in (source, sink):
            fcntl.fcntl(end, fcntl.F_SETFL, os.O_NONBLOCK)
        with subprocess.Popen([PROGRAM, *options], stdin=source, stdout=sink) as run, open(drain) as output:
            os.close(source), os.close(sink)
            time.sleep(0.2)
            os.write(feed, CURVED.encode()), os.close(feed)
            time.sleep(0.3)
            text = output.read()
        self.assertGreater(len(text), 1 << 18)
        self.assertEqual((run.returncode, text), (0, self.pathflat(*options, stdin=CURVED).out))


class InPlace(Case):
    def test_hard_links_stay_one_file(self):
        for content in (CURVED, svg('<circle r="40"/>')):  # one shrinks, one grows
            first = self.put("a.svg", content)
            (self.folder / "b.svg").unlink(missing_ok=True)
            os.link(first, self.folder / "b.svg")
            self.pathflat("--in-place", ".", "-j2")
            self.assertEqual(first.read_text(), self.pathflat("--keep-document", stdin=content).out)
            self.assertEqual((first.stat().st_nlink, self.files()), (2, ["a.svg", "b.svg"]))

    @needs_posix
    def test_a_full_disk_leaves_a_linked_file_as_it_was(self):
        source = self.put("a.svg", svg('<circle r="40"/>'))
        os.link(source, self.folder / "b.svg")
        self.pathflat("--in-place", "a.svg", status=1, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (200, 200)))
        self.assertEqual((source.read_text(), self.files()), (svg('<circle r="40"/>'), ["a.svg", "b.svg"]))

    @needs_posix
    def test_access_control_lists_stay(self):
        listed, plain = self.put("a.svg", CURVED), self.put("b.svg", CURVED)
        if subprocess.run(["setfacl", "-m", f"u:{MEMBER}:rw", listed], capture_output=True).returncode != 0:
            self.skipTest("the file system has no ACLs")
        subprocess.run(["setfacl", "-d", "-m", f"u:{OWNER}:rw", self.folder], check=True)
        rights = lambda: subprocess.run(["getfacl", "-n", listed, plain], capture_output=True, check=True).stdout
        before = rights()
        self.pathflat("--in-place", ".")
        self.assertEqual((rights(), listed.read_text(), plain.read_text()), (before, STRAIGHT, STRAIGHT))

    @unittest.skipUnless(os.geteuid() == 0, "needs two users")
    @needs_posix
    def test_a_member_of_the_group_changes_neither_owner_nor_group(self):
        source = self.put("a.svg", CURVED)
        for path, mode in ((self.folder, 0o775), (source, 0o664)):
            os.chown(path, OWNER, TEAM), path.chmod(mode)
        program = shutil.copy(PROGRAM, self.folder)
        subprocess.run([program, "--in-place", source], user=MEMBER, group=MEMBER, extra_groups=[TEAM], check=True)
        status = source.stat()
        self.assertEqual((status.st_uid, status.st_gid, status.st_mode & 0o777, source.read_text()), (OWNER, TEAM, 0o664, STRAIGHT))
        self.assertEqual(self.files(), ["a.svg", "pathflat"])
