"""Seeded XAML, one subject a file, in WPF's or Avalonia's spelling."""
import random

NAMESPACES = {"wpf": "http://schemas.microsoft.com/winfx/2006/xaml/presentation",
              "avalonia": "https://github.com/avaloniaui"}
COLORS = ["Crimson", "#1565C0", "#FF2E7D32", "DarkOrange", "#639"]
SUBJECTS = ["segments", "arcs", "language", "geometries", "transforms", "pens", "dashes", "stretch", "brushes",
            "tiles", "drawings", "panels"]


def element(tag, *children, **properties):
    """A property is left out if it is None, and an element of its own if it is markup."""
    given = {name.replace("_", "."): str(value) for name, value in properties.items() if value is not None}
    attributes = "".join(f' {name}="{value}"' for name, value in given.items() if not value.startswith("<"))
    held = "".join(f"<{tag}.{name}>{value}</{tag}.{name}>" for name, value in given.items() if value.startswith("<"))
    return f"<{tag}{attributes}>{held}{''.join(children)}</{tag}>\n"


class Maker(random.Random):
    """Each method that is named for a subject gives the content of a canvas of 200 by 200."""

    def document(self, subject, dialect):
        self.is_wpf = dialect == "wpf"
        return element("Canvas", getattr(self, subject)(), xmlns=NAMESPACES[dialect], Width=200, Height=200)

    def maybe(self, *choices):
        return self.choice([None, *choices])

    def several(self, make, least, most):
        return [make() for _ in range(self.randint(least, most))]

    def point(self, low=20, high=180):
        return f"{self.randint(low, high)},{self.randint(low, high)}"

    def points(self, count):
        return " ".join(self.point() for _ in range(count))

    def color(self):
        return self.choice(COLORS)

    def outlined(self, data):
        join = {"StrokeLineJoin" if self.is_wpf else "StrokeJoin": "Round"}
        return element("Path", Data=data, Fill=self.color(), Stroke="Black", StrokeThickness=2, **join)

    def arc(self):
        return element("ArcSegment", Point=self.point(60, 140), Size=self.choice([self.point(5, 60), "40,40", "0,30"]),
                       RotationAngle=self.maybe(self.randint(-400, 400)), IsLargeArc=self.maybe(True, False),
                       SweepDirection=self.maybe("Clockwise", "CounterClockwise"))

    def segment(self):
        stroked = {"IsStroked": self.maybe(None, None, False)}
        return self.choice([
            self.arc(),
            element("LineSegment", Point=self.point(), **stroked),
            element("BezierSegment", Point1=self.point(), Point2=self.point(), Point3=self.point(), **stroked),
            element("QuadraticBezierSegment", Point1=self.point(), Point2=self.point()),
            element("PolyLineSegment", Points=self.points(3)),
            element("PolyBezierSegment", Points=self.points(6)),
            element("PolyQuadraticBezierSegment", Points=self.points(4)) if self.is_wpf else self.arc()])

    def segments(self):
        def figure():
            return element("PathFigure", *self.several(self.segment, 1, 3), StartPoint=self.point(),
                           IsClosed=self.maybe(True, False), IsFilled=self.maybe(True, False))
        return self.outlined(element("PathGeometry", *self.several(figure, 1, 2), FillRule=self.maybe("NonZero")))

    def arcs(self):
        figure = element("PathFigure", *self.several(self.arc, 1, 3), StartPoint=self.point(60, 140))
        return self.outlined(element("PathGeometry", figure))

    def language(self):
        def command():
            letter = self.choice("MLHVCSQTAZmlhvcsqtaz")
            low, high = (20, 180) if letter.isupper() else (-40, 40)
            count = {"h": 1, "v": 1, "c": 6, "s": 4, "q": 4, "z": 0}.get(letter.lower(), 2)
            arc = f"{self.point(10, 60)} {self.randint(0, 90)} {self.point(0, 1)} " if letter in "Aa" else ""
            return letter + arc + " ".join(str(self.randint(low, high)) for _ in range(count))
        start = f"{self.choice(['', 'F0 ', 'F1 '])}M{self.point()} L{self.point()} "
        return self.outlined(start + " ".join(self.several(command, 3, 7)))

    def primitive(self):
        rect = f"{self.point(20, 90)},{self.point(30, 90)}"
        return self.choice([
            element("RectangleGeometry", Rect=rect, RadiusX=self.maybe(10, 14, 80), RadiusY=self.maybe(15)),
            element("EllipseGeometry", Center=self.point(60, 140), RadiusX=self.randint(10, 60), RadiusY=40.3),
            element("PathGeometry", Figures=f"M{self.points(5)}Z", FillRule=self.maybe("NonZero"))])

    def geometries(self):
        return self.outlined(self.choice([
            element("GeometryGroup", *self.several(self.primitive, 1, 3), FillRule=self.maybe("NonZero")),
            element("CombinedGeometry", Geometry1=self.primitive(), Geometry2=self.primitive(),
                    GeometryCombineMode=self.maybe("Intersect", "Xor", "Exclude"))]))

    def transform(self):
        center = {"CenterX": self.maybe(50), "CenterY": self.maybe(70)}
        simple = [
            element("RotateTransform", Angle=self.randint(-40, 40), **center),
            element("ScaleTransform", ScaleX=self.maybe(0.6, 1.3), ScaleY=0.8, **(center if self.is_wpf else {})),
            element("SkewTransform", AngleX=self.maybe(20), AngleY=self.maybe(-10)),
            element("TranslateTransform", X=self.randint(-20, 20), Y=self.maybe(15)),
            element("MatrixTransform", Matrix="0.9,0.2,-0.1,0.8,12,-5")]
        return self.choice([*simple, element("TransformGroup", *self.sample(simple, 2))])

    def transforms(self):
        geometry = element("PathGeometry", Figures="M10,10H80V30H35V70H10Z", Transform=self.maybe(self.transform()))
        origins = ["0.5,0.5", "1,0"] if self.is_wpf else ["0%,0%", "100%,50%", "20,30"]
        shape = element("Path", Data=geometry, Fill=self.color(), Stroke="Black", StrokeThickness=4, Canvas_Left=20,
                        RenderTransform=self.transform(), RenderTransformOrigin=self.maybe(*origins),
                        LayoutTransform=self.maybe(self.transform()) if self.is_wpf else None)
        return element("Canvas", shape, Canvas_Left=30, Canvas_Top=50, Width=self.maybe(100),
                       RenderTransform=self.maybe(self.transform()))

    def pen(self, **more):
        caps = ["Flat", "Round", "Square"] + ["Triangle"] * self.is_wpf
        names = ["StartLineCap", "EndLineCap", "DashCap"] if self.is_wpf else ["LineCap"]
        return element("Pen", Brush=self.color(), Thickness=self.randint(6, 14), MiterLimit=self.maybe(1.5, 3),
                       LineJoin=self.maybe("Round", "Bevel"), **{name: self.maybe(*caps) for name in names}, **more)

    def image(self, *drawings):
        page = element("GeometryDrawing", Brush="Transparent", Geometry="M-50,-50H250V250H-50Z")
        source = element("DrawingImage", Drawing=element("DrawingGroup", page, *drawings))
        return element("Image", Source=source, Width=300, Height=300, Canvas_Left=-50, Canvas_Top=-50)

    def pens(self):
        dot = self.choice(["", " M30,30", " M30,30Z", " M30,30L30,30"])
        data = f"M{self.points(4)}{self.choice(['', 'Z'])}{dot}"
        return self.image(element("GeometryDrawing", Geometry=data, Pen=self.pen()))

    def dashes(self):
        style = element("DashStyle", Dashes=self.choice(["2,2", "3,1.5,1,1.5", "0,2", "1.7", "3,2,1.5"]),
                        Offset=self.maybe(0.6, -1.3))
        data = self.choice([f"M{self.points(3)}", "M41,43H160V152H41Z", "M20,100Q100,0 180,100"])
        return self.image(element("GeometryDrawing", Geometry=data, Pen=self.pen(DashStyle=style)))

    def stretch(self):
        tag, geometry = self.choice([("Path", {"Data": f"M{self.points(3)}Q{self.points(2)}Z"}), ("Ellipse", {}),
                                     ("Rectangle", {"RadiusX": self.maybe(10, 100), "RadiusY": 20}),
                                     ("Polygon", {"Points": self.points(4)})])
        join = {"StrokeLineJoin" if self.is_wpf else "StrokeJoin": "Round"}
        shape = element(tag, Fill=self.color(), Stroke=self.maybe("Black", "Black"), StrokeThickness=self.maybe(4, 10),
                        Width=self.maybe(80, 120), Height=self.maybe(60, 130), Margin=self.maybe(10), **geometry,
                        Stretch=self.maybe("None", "Fill", "Uniform", "UniformToFill"), **join,
                        HorizontalAlignment=self.maybe("Left", "Right"), VerticalAlignment=self.maybe("Center"))
        return element("Grid", shape, Width=160, Height=140, Canvas_Left=20, Canvas_Top=30)

    def share(self, low, high):
        x, y = self.randint(low, high), self.randint(low, high)
        return f"{x / 100},{y / 100}" if self.is_wpf else f"{x}%,{y}%"

    def brushes(self):
        stops = [element("GradientStop", Offset=offset, Color=color)
                 for offset, color in zip(self.choice([(0, 0.5, 1), (0.2, 0.3, 0.9)]), self.sample(COLORS, 3))]
        common = {"SpreadMethod": self.maybe("Reflect"), "Opacity": self.maybe(0.6),
                  "Transform": self.maybe(None, self.transform())}
        radius_x, radius_y = self.share(30, 60).split(",")
        brush = self.choice([
            element("LinearGradientBrush", *stops, StartPoint=self.share(0, 30), EndPoint=self.share(50, 99), **common),
            element("RadialGradientBrush", *stops, Center=self.share(45, 55), RadiusX=radius_x, RadiusY=radius_y,
                    GradientOrigin=self.maybe(self.share(40, 60)), **common)])
        return self.choice([element("Path", Data="M20,50H180V150H20Z", Fill=brush),
                            element("Path", Data="M40,60H160V140H40Z", Stroke=brush, StrokeThickness=30)])

    def drawing(self):
        return element("GeometryDrawing", Brush=self.color(), Geometry=self.primitive())

    def tiles(self):
        port = ({"Viewport": "0,0,0.5,0.25"} if self.is_wpf else {"DestinationRect": "0%,0%,50%,25%"})
        brush = element("DrawingBrush", Drawing=element("DrawingGroup", *self.several(self.drawing, 1, 2)),
                        Stretch=self.maybe("Fill", "Uniform"), AlignmentX=self.maybe("Left"),
                        **self.choice([{}, {**port, "TileMode": self.maybe("Tile", "FlipXY")}]))
        return element("Rectangle", Fill=brush, Width=160, Height=160, Canvas_Left=20, Canvas_Top=20)

    def drawings(self):
        group = element("DrawingGroup", *self.several(self.drawing, 1, 3), Opacity=self.maybe(0.5),
                        Transform=self.maybe(self.transform()), ClipGeometry=self.maybe(self.primitive()))
        source = element("DrawingImage", Drawing=element("DrawingGroup", self.drawing(), group))
        return element("Image", Source=source, Width=160, Height=120, Canvas_Left=20, Canvas_Top=20,
                       Stretch=self.maybe("None", "Fill", "UniformToFill"))

    def panels(self):
        def child():
            shape = element("Ellipse", Fill=self.color(), Width=self.randint(20, 70), Height=self.randint(20, 50),
                            Margin=self.maybe(5, "10,0,0,4"), HorizontalAlignment=self.maybe("Left", "Right"))
            return self.choice([shape, element("Border", shape, Background="Gold", BorderBrush="Black", Padding=4,
                                               BorderThickness=self.maybe(3), CornerRadius=self.maybe(8))])
        tag = self.choice(["StackPanel", "WrapPanel", "DockPanel", "UniformGrid", "Grid"])
        panel = element(tag, *self.several(child, 2, 4), Width=150, Height=self.maybe(160), Opacity=self.maybe(0.5))
        return self.choice([panel, element("Viewbox", panel, Width=180, Height=120)])


def documents(dialect, seeds):
    """Each as (subject, seed, text)."""
    for subject in SUBJECTS:
        for seed in range(seeds):
            yield subject, seed, Maker(f"{subject} {seed}").document(subject, dialect)
