"""Reading XAML."""

import itertools
import json
import math

from cli.harness import TESTDATA, Case, area, bounds, length, lines_of, xaml

AVALONIA = "https://github.com/avaloniaui"
ICONS = TESTDATA / "icons.xaml"


def data(geometry, more='Fill="Red"'):
    return f"<Path {more}><Path.Data>{geometry}</Path.Data></Path>"


def figure(segments, more=""):
    return f'<PathGeometry><PathFigure StartPoint="10,20" {more}>{segments}</PathFigure></PathGeometry>'


class Geometry(Case):
    def test_each_arc_segment_gives_the_points_of_the_matching_svg_arc(self):
        for large, clockwise, rotation in itertools.product((0, 1), (0, 1), (0, 35)):
            arc = (f'<ArcSegment Point="50,30" Size="40,25" RotationAngle="{rotation}" IsLargeArc="{bool(large)}" '
                   f'SweepDirection="{"clockwise" if clockwise else "CounterClockwise"}"/>')
            expected = self.path(f"M10 20A40 25 {rotation} {large} {clockwise} 50 30", "-t", "0.01")
            self.assertGreater(expected.count("L"), 10)
            self.assertEqual(self.path(figure(arc), "-t", "0.01"), expected)

    def test_the_other_six_segments(self):
        segments = ('<LineSegment><LineSegment.Point>1,1</LineSegment.Point></LineSegment><PolyLineSegment Points="2,0 3 1"/>'
                    '<BezierSegment Point1="4,4" Point2="5,4" Point3="6,0"/><PolyBezierSegment Points="7,2 8,2 9,0"/>'
                    '<QuadraticBezierSegment Point1="12,3" Point2="15,0"/><PolyQuadraticBezierSegment Points="18,3 21,0"/>')
        wrapped = f"<PathFigure.Segments><PathSegmentCollection>{segments}</PathSegmentCollection></PathFigure.Segments>"
        self.assertEqual(self.path(figure(wrapped, 'IsClosed="true"'), "--to", "cubics"),
                         "M10 20L1 1L2 0L3 1C4 4 5 4 6 0C7 2 8 2 9 0C11 2 13 2 15 0C17 2 19 2 21 0Z")

    def test_is_stroked_and_is_filled(self):
        segments = '<LineSegment Point="20,20"/><LineSegment Point="20,30" IsStroked="False"/>'
        both = 'Fill="Red" Stroke="Blue"'
        self.assertEqual(self.path(xaml(data(figure(segments, 'IsClosed="True"'), both))), "M10 20L20 20L20 30Z\nM20 30L10 20L20 20")
        shapes = self.shapes(xaml(data(figure('<LineSegment Point="20,20"/>', 'IsFilled="False"'), both)))
        self.assertEqual([(s["fill"], s["stroke"]) for s in shapes], [(None, "#0000ff")])

    def test_combined_geometry(self):
        # Two unit-spaced unit discs overlap in 2 pi / 3 - sqrt 3 / 2.
        lens = 2 * math.pi / 3 - math.sqrt(3) / 2
        disc = '<CombinedGeometry.Geometry{0}><EllipseGeometry Center="{0},0" RadiusX="1" RadiusY="1"/></CombinedGeometry.Geometry{0}>'
        for mode, expected in {"Union": 2 * math.pi - lens, "Intersect": lens, "Xor": 2 * (math.pi - lens), "Exclude": math.pi - lens}.items():
            self.assert_near(area(self.shapes(f'<CombinedGeometry GeometryCombineMode="{mode}">{disc.format(1)}{disc.format(2)}</CombinedGeometry>')), expected)

    def test_a_group_pools_its_figures_and_leaves_the_stroke_alone(self):
        group = ('<GeometryGroup FillRule="NonZero" Transform="2,0,0,2,0,0"><LineGeometry EndPoint="3,4"/>'
                 '<RectangleGeometry Rect="0,0,4,2" RadiusX="1" RadiusY="9"/></GeometryGroup>')
        shapes = self.shapes(xaml(data(group, 'Stroke="#8F00"')))
        self.assertEqual([shapes[0][key] for key in ("fillRule", "strokeWidth", "stroke", "strokeOpacity")], ["nonzero", 1, "#ff0000", 0.5333])
        self.assert_near(length(shapes), 2 * (5 + 4 + 2 * math.pi))

    def test_avalonia_defaults(self):
        (shape,) = self.shapes(xaml(data(figure('<ArcSegment Point="30,20" Size="10,10"/>'), 'Stroke="Red"'), namespace=AVALONIA))
        self.assertEqual((shape["polylines"][0]["closed"], shape["stroke"]), (True, None))
        self.assert_near(bounds([shape]), [10, 10, 30, 20])
        turned = '<Rectangle Fill="Red" Width="20" Height="10" RenderTransform="rotate(90deg)"/>'
        self.assert_near(bounds(self.shapes(xaml(turned, namespace=AVALONIA))), [5, -5, 15, 15])

    def test_xps(self):
        page = ('<FixedPage xmlns="http://schemas.microsoft.com/xps/2005/06" Width="96" Height="48">'
                '<Canvas RenderTransform="2,0,0,2,1,1"><Path Data="F 1 M 0,0 L 4,4" Stroke="sc#1,0,1,0"/></Canvas></FixedPage>')
        document = self.document(page)
        self.assertEqual((document["sizeMm"], lines_of(document["shapes"]), document["shapes"][0]["stroke"]), ([25.4, 12.7], [[[1, 1], [9, 9]]], "#00ff00"))


class Placement(Case):
    def test_bounds(self):
        box = '<Rectangle Fill="Red" Width="20" Height="10" {}>{}</Rectangle>'
        plain = box.format("", "")
        transform = lambda kind, inner, more="": box.format(more, f"<Rectangle.{kind}Transform>{inner}</Rectangle.{kind}Transform>")
        triangle = '<Path Fill="Red" Data="M5,5h10v20z" Width="40" Height="40" {}/>'
        for body, expected in (
            (box.format('Canvas.Right="5" Canvas.Top="0.5in"', ""), [175, 48, 195, 58]),
            (box.format('Stroke="Red" StrokeThickness="4" Margin="1,2,0,0"', ""), [3, 4, 19, 10]),
            (triangle.format('Stretch="Fill"'), [0, 0, 40, 40]),
            (triangle.format('Stretch="Uniform"'), [10, 0, 30, 40]),
            (triangle.format('Stretch="Fill" Stroke="Red" StrokeThickness="2"'), [1, 1, 39, 39]),
            (f'<Grid Width="100" Height="50">{plain}</Grid>', [40, 20, 60, 30]),
            ('<Border Width="50" Height="50" Padding="5"><Ellipse Fill="Red" Width="10" HorizontalAlignment="Right"/></Border>', [35, 5, 45, 45]),
            (f'<Viewbox Width="100" Height="100">{plain}</Viewbox>', [0, 25, 100, 75]),
            (transform("Render", '<TransformGroup><TranslateTransform X="1"/><ScaleTransform ScaleX="2"/></TransformGroup>'), [2, 0, 42, 10]),
            (transform("Render", '<RotateTransform Angle="90"/>', 'RenderTransformOrigin="1,1"'), [20, -10, 30, 10]),
            (transform("Render", '<SkewTransform AngleX="45" CenterY="10"/>'), [-10, 0, 20, 10]),
            (transform("Render", '<CompositeTransform ScaleX="2" Rotation="90" TranslateX="10"/>'), [0, 0, 10, 40]),
            (transform("Layout", '<RotateTransform Angle="90"/>'), [0, 0, 10, 20]),
            (box.format('Clip="M5,5H99V99H5z"', ""), [5, 5, 20, 10]),
            (plain + '<Line X2="99" Stroke="Red" Visibility="Collapsed"/>', [0, 0, 20, 10]),
        ):
            with self.subTest(body):
                self.assert_near(bounds(self.shapes(xaml(body))), expected)

    def test_the_page_is_the_content_without_a_size(self):
        self.assertEqual(self.document(xaml('<Line X1="5" X2="15" Y1="3" Y2="3" Stroke="Red" StrokeThickness="2"/>', ""))["viewBox"], [5, 2, 10, 2])

    def test_controls_are_approximate(self):
        box = '<Rectangle Fill="Red" Width="20" Height="10"/>'
        self.assert_near(bounds(self.shapes(xaml(f"<ListBox>{box}{box}</ListBox>"), warning="'ListBox' is approximate")), [0, 0, 20, 20])

    def test_a_drawing_brush_maps_its_content_onto_the_shape(self):
        brush = '<DrawingBrush><DrawingBrush.Drawing><GeometryDrawing Brush="Red" Geometry="M1,1h2v2z"/></DrawingBrush.Drawing></DrawingBrush>'
        self.assertEqual(self.path(xaml(f'<Rectangle Width="20" Height="10"><Rectangle.Fill>{brush}</Rectangle.Fill></Rectangle>')), "M0 0L20 0L20 10Z")


class Resources(Case):
    def test_the_nearest_entry_and_styles(self):
        entry = '<Canvas.Resources><SolidColorBrush x:Key="ink" Color="{}"/>{}</Canvas.Resources>'
        style = '<Style TargetType="Line"><Setter Property="StrokeThickness" Value="3"/></Style>'
        line = '<Line X2="1" Stroke="{DynamicResource ink}"/>'
        shapes = self.shapes(xaml(entry.format("Red", style) + f"<Canvas>{entry.format('Lime', '')}{line}</Canvas>{line}"))
        self.assertEqual([(s["stroke"], s["strokeWidth"]) for s in shapes], [("#00ff00", 3), ("#ff0000", 3)])

    def test_what_cannot_be_known_is_named_and_stays_visible(self):
        for value, name in (("{Binding Ink}", "Binding Ink"), ("{StaticResource gone}", "'gone'")):
            self.assertEqual(self.shapes(xaml(f'<Path Data="M0,0H1" Fill="{value}"/>'), warning=name)[0]["fill"], "#808080")

    def test_a_resource_that_holds_itself(self):
        group = '<GeometryGroup x:Key="g"><LineGeometry EndPoint="1,1"/><StaticResource ResourceKey="g"/></GeometryGroup>'
        self.assertEqual(len(self.shapes(xaml(f'<Canvas.Resources>{group}</Canvas.Resources><Path Data="{{StaticResource g}}"/>'), warning="itself")), 1)

    def test_each_key_is_a_document(self):
        documents = [json.loads(line) for line in self.pathflat(ICONS, "-f", "json").out.splitlines()]
        self.assertEqual([(d["key"], d["viewBox"]) for d in documents], [("Play", [2, 1, 12, 14]), ("Record", [2, 2, 12, 12])])
        rows = self.pathflat(ICONS, "-f", "csv").out.splitlines()
        self.assertEqual(rows[:2], ["file,shape,polyline,x,y", f"{ICONS}#Play,0,0,2,1"])
        self.assertEqual(self.pathflat(ICONS, "--select", "Play", "-f", "path").out, "M2 1L14 8L2 15Z\n")
        self.assertRegex(self.pathflat(ICONS, status=2).err, "--select.*'Play', 'Record'")
        self.assertIn("'Play'", self.pathflat(ICONS, "--select", "play", status=1).err)

    def test_keys_get_safe_file_names(self):
        keys = ["../../up", "/abs", "a", "A", "a-2", ".."]
        self.put("in/d.xaml", "<ResourceDictionary>" + "".join(f'<Geometry x:Key="{key}">M0,0H1</Geometry>' for key in keys) + "</ResourceDictionary>")
        self.pathflat("in/d.xaml", "-o", "one/")
        self.pathflat("in", "-o", "tree/")
        self.assertEqual(len(self.files()), 13)
        self.assertEqual(self.files("one"), self.files("tree/d"))
        self.assertEqual(len({name.lower() for name in self.files("one")}), len(keys))
