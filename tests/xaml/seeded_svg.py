"""Seeded SVG with what XAML and Android spell differently, or lack."""
import random

COLORS = ["crimson", "#1565c0", "#2e7d32", "darkorange", "#639", "currentColor"]
SUBJECTS = ["strokes", "gradients", "groups", "pages"]


class Maker(random.Random):
    """Each method that is named for a subject gives the content of a page of about 100 by 100."""

    def points(self, count):
        return " ".join(f"{self.randint(10, 90)},{self.randint(10, 90)}" for _ in range(count))

    def data(self):
        return self.choice([f"M{self.points(4)}", f"M{self.points(5)}Z", f"M{self.points(1)}C{self.points(3)}Z",
                            "M20,50A30,20 25 1 1 70,60Z", "M15,15H70V70H15Z M30,30H55V55H30Z"])

    def shape(self):
        stroke = self.choice(["", 'stroke="teal" stroke-width="6" stroke-linejoin="round"'])
        return (f'<path d="{self.data()}" fill="{self.choice(COLORS)}" {stroke} '
                f'fill-rule="{self.choice(["nonzero", "evenodd"])}"/>')

    def strokes(self):
        dashes = self.choice(["", 'stroke-dasharray="9 7"', 'stroke-dasharray="11 6 2" stroke-dashoffset="-4"'])
        dot = "" if dashes else self.choice(["", " M8,8Z"])  # browsers disagree on a dashed one
        return (f'<path d="{self.data()}{dot}" stroke="{self.choice(COLORS)}" {dashes} '
                f'fill="{self.choice(["none", "gold"])}" stroke-width="5" stroke-opacity="{self.choice([1, 0.5])}" '
                f'stroke-linecap="{self.choice(["butt", "round", "square"])}" '
                f'stroke-linejoin="{self.choice(["miter", "miter", "round", "bevel"])}" '
                f'paint-order="{self.choice(["fill", "stroke"])}"/>')

    def gradients(self):
        tag, place = self.choice([("linearGradient", 'x1="0.2" x2="0.7" y2="0.4"'), ("radialGradient", 'r="0.4"'),
                                  ("radialGradient", 'r="0.5" fr="0.2"'), ("radialGradient", 'fx="0.3" fy="0.4"')])
        spread = "pad" if "fr=" in place else self.choice(["pad", "reflect"])
        turn = self.choice(["scale(1)", "rotate(30 .5 .5)", "skewX(20)", "scale(1 .5)"])
        paint = self.choice(['fill="url(#g)"', 'fill="url(#g)" stroke="teal" stroke-width="3"',
                             'fill="none" stroke="url(#g)" stroke-width="16"'])
        return (f'<{tag} id="g" {place} gradientTransform="{turn}" spreadMethod="{spread}"><stop stop-color="red"/>'
                f'<stop offset=".5" stop-color="lime" stop-opacity="{self.choice([1, 0.5])}"/>'
                f'<stop offset="1" stop-color="blue"/></{tag}>'
                f'<rect x="12" y="20" width="76" height="{self.randint(30, 70)}" rx="12" {paint} '
                f'transform="rotate({self.choice([0, 15])} 50 50)"/>')

    def groups(self):
        def effect():
            return self.choice(["", 'opacity="0.5"', 'clip-path="url(#c)"', 'mask="url(#m)"'])
        return (f'<clipPath id="c"><path d="{self.data()}" clip-rule="evenodd"/></clipPath>'
                '<mask id="m"><rect width="100" height="100" fill="#fff"/><circle cx="50" cy="50" r="20"/></mask>'
                f'{self.shape()}<g {effect()}>{self.shape()}<g {effect()}>{self.shape()}{self.shape()}</g></g>')

    def pages(self):
        return self.shape() + self.shape()

    def document(self, subject):
        page = 'viewBox="0 0 100 100"'
        if subject == "pages":
            page = (f'width="60" height="{self.choice([60, 40])}" viewBox="{self.randint(-20, 30)} 10 70 70" '
                    f'preserveAspectRatio="{self.choice(["xMidYMid", "none", "xMinYMax slice"])}"')
        return f'<svg xmlns="http://www.w3.org/2000/svg" {page}>{getattr(self, subject)()}</svg>'


def documents(seeds):
    """Each as (subject, seed, text)."""
    for subject in SUBJECTS:
        for seed in range(seeds):
            yield subject, seed, Maker(f"{subject} {seed}").document(subject)
