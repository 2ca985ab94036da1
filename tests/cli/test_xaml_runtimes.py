"""Reading XAML, where WPF or Avalonia was seen to draw in a certain way. tests/xaml asks them again."""

import json
import math

from cli.harness import Case, area, bounds, xaml

AVALONIA = "https://github.com/avaloniaui"


def image(*drawings, size='Stretch="None"'):
    return (f'<Image {size}><Image.Source><DrawingImage><DrawingImage.Drawing><DrawingGroup>{"".join(drawings)}'
            "</DrawingGroup></DrawingImage.Drawing></DrawingImage></Image.Source></Image>")


def line(caps, data="M10,10H50"):
    return xaml(f'<Path Data="{data}" Stroke="Red" StrokeThickness="4" {caps}/>')


class Wpf(Case):
    def test_a_figure_without_segments_is_not_stroked(self):
        round_caps = 'StrokeStartLineCap="Round" StrokeEndLineCap="Round"'
        for dot, count in [("M30,30Z", 1), ("M30,30L30,30", 2)]:
            self.assertEqual(len(self.shapes(line(round_caps, f"M10,10H50 {dot}"))[0]["polylines"]), count)

    def test_such_figures_frame_an_image_without_the_pen(self):
        pen = '<GeometryDrawing.Pen><Pen Brush="Red" StartLineCap="Round" EndLineCap="Round"/></GeometryDrawing.Pen>'
        drawing = f'<GeometryDrawing Geometry="M20,30Z M0,0Z M5,5H9">{pen}</GeometryDrawing>'
        self.assertEqual(self.document(drawing)["viewBox"], [0, 0, 20, 30])
        # Without a brush they do not size an Image, so the line of 5 by 1 with its caps fills it.
        self.assert_near(bounds(self.shapes(xaml(image(drawing, size='Width="50" Height="10"')))), [5, 5, 45, 5])

    def test_each_end_has_its_own_cap(self):
        caps = {"Flat": 0, "Square": 8, "Round": 2 * math.pi, "Triangle": 4}
        for start, first in caps.items():
            for end, last in caps.items():
                text = line(f'StrokeStartLineCap="{start}" StrokeEndLineCap="{end}"')
                shapes = self.shapes(text, "--strokes", "outline")
                self.assert_near(area(shapes), 160 + first + last, 0.01)
                self.assert_near(bounds(shapes), [8 if first else 10, 8, 52 if last else 50, 12])
        self.shapes(line('StrokeEndLineCap="Round"'), warning="warning: .*different caps")

    def test_the_first_and_last_dash_take_the_caps_of_their_line(self):
        # The dashes run from 10 to 18, from 26 to 34, and from 42 to the line's end at 50 or before it.
        for data, caps, expected in [("M10,10H50", 'StrokeDashCap="Round"', 96 + 8 * math.pi),
                                     ("M10,10H54", 'StrokeDashCap="Round"', 96 + 10 * math.pi),
                                     ("M10,10H50", 'StrokeStartLineCap="Square" StrokeEndLineCap="Square"', 96 + 16)]:
            text = line(f'StrokeDashArray="2 2" {caps}', data)
            self.assert_near(area(self.shapes(text, "--strokes", "auto")), expected, 0.01)
            self.assertIn("note:", self.pathflat("--strict", stdin=text).err)


class Avalonia(Case):
    def test_a_pen_bevels_and_a_shape_miters(self):
        pen = '<GeometryDrawing.Pen><Pen Brush="Red"/></GeometryDrawing.Pen>'
        body = (image(f'<GeometryDrawing Geometry="M0,0H9V9">{pen}</GeometryDrawing>') +
                '<Path Data="M0,0H9V9" Stroke="Red" StrokeThickness="1"/>')
        self.assertEqual([shape["strokeLinejoin"] for shape in self.shapes(xaml(body, namespace=AVALONIA))],
                         ["bevel", "miter"])

    def test_opacity_fades_each_paint_by_itself(self):
        square = '<Rectangle Width="9" Height="9" Fill="Red"/>'
        for more, expected in [("", [1, 0.5]), ('RenderOptions.RequiresFullOpacityHandling="True"', [0.5, 1])]:
            shapes = self.shapes(xaml(f'<Canvas Opacity="0.5" {more}>{square * 2}</Canvas>', namespace=AVALONIA))
            self.assertEqual([[shape["opacity"], shape["fillOpacity"]] for shape in shapes], [expected] * 2)

    def test_a_background_reaches_the_middle_of_its_border(self):
        for more, expected in [("", [2, 2, 18, 18]), ('BackgroundSizing="InnerBorderEdge"', [4, 4, 16, 16])]:
            body = f'<Border Width="20" Height="20" BorderThickness="4" Background="Red" {more}/>'
            self.assert_near(bounds(self.shapes(xaml(body, namespace=AVALONIA))), expected)

    def test_stretch_takes_the_inset_of_an_ellipse_away(self):
        for more, expected in [("", [2, 2, 18, 18]), ('Stretch="Fill"', [0, 0, 20, 20])]:
            body = f'<Ellipse Width="20" Height="20" Stroke="Red" StrokeThickness="4" {more}/>'
            self.assert_near(bounds(self.shapes(xaml(body, namespace=AVALONIA))), expected)

    def test_a_brush_has_whole_bounds(self):
        brush = ('<DrawingBrush Stretch="Fill"><DrawingBrush.Drawing>'
                 '<GeometryDrawing Brush="Red" Geometry="M0.5,0H1.5V2H0.5Z"/></DrawingBrush.Drawing></DrawingBrush>')
        body = f'<Rectangle Width="20" Height="20"><Rectangle.Fill>{brush}</Rectangle.Fill></Rectangle>'
        self.assert_near(bounds(self.shapes(xaml(body, namespace=AVALONIA))), [5, 0, 15, 20])

    def test_a_radius_past_half_the_side_gets_a_warning(self):
        body = '<Rectangle Width="20" Height="20" Fill="Red" RadiusX="50" RadiusY="5"/>'
        self.shapes(xaml(body, namespace=AVALONIA), warning="draws loops")
        self.shapes(xaml(body))

    def test_a_clip_does_not_make_an_image_smaller(self):
        clipped = ('<DrawingGroup ClipGeometry="M0,0H10V10H0Z">'
                   '<GeometryDrawing Brush="Red" Geometry="M0,0H20V20H0Z"/></DrawingGroup>')
        body = image(clipped, size='Width="100" Height="100"')
        self.assert_near(bounds(self.shapes(xaml(body, namespace=AVALONIA))), [0, 0, 50, 50])
        self.assert_near(bounds(self.shapes(xaml(body))), [0, 0, 100, 100])


class Icons(Case):
    def test_fill_leaves_the_spacer_of_a_painted_drawing_alone(self):
        icon = '<Path Fill="Red" Data="M8,8H24V24Z"/>'
        for spacer in ['<Rectangle Width="32" Height="32"/>', '<Path Data="M0,0H32V32H0Z"/>']:
            for body, fills in [(spacer + icon, [None, "#ff0000"]), (icon + spacer, ["#ff0000", None]),
                                (spacer, ["#0000ff"])]:
                self.assertEqual([shape["fill"] for shape in self.shapes(xaml(body), "--fill", "blue")], fills)

    def test_keyed_text_is_a_drawing_unless_a_binding_gives_it(self):
        entries = ('<TextBlock x:Key="A" Text="H"/><Viewbox x:Key="B"><TextBlock><Run>H</Run></TextBlock></Viewbox>'
                   '<TextBlock x:Key="C" Text="{Binding Name}"/><ToolTip x:Key="D"><TextBlock Text="H"/></ToolTip>')
        done = self.pathflat("-f", "json", stdin=xaml(f"<Canvas.Resources>{entries}</Canvas.Resources>"))
        self.assertEqual([json.loads(each)["key"] for each in done.out.splitlines()], ["A", "B"])
