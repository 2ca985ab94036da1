// Draws XAML files with WPF's software renderer. Of a lone Path on a Canvas it also writes WPF's own flattening.
using System;
using System.Globalization;
using System.IO;
using System.Windows;
using System.Windows.Controls;
using System.Windows.Markup;
using System.Windows.Media;
using System.Windows.Media.Imaging;

static class Program
{
    const double Tolerance = 0.001;

    [STAThread]
    static void Main(string[] args)
    {
        RenderOptions.ProcessRenderMode = System.Windows.Interop.RenderMode.SoftwareOnly;
        var app = new Application();
        Job.RunAll(args[0], job =>
        {
            using Stream text = File.OpenRead(job.File);
            object root = XamlReader.Load(text);
            app.Resources.MergedDictionaries.Clear();
            if (root is ResourceDictionary merged) app.Resources.MergedDictionaries.Add(merged);
            object shown = job.Key == "" ? root : root is FrameworkElement owner ? owner.FindResource(job.Key) : app.FindResource(job.Key);
            Draw(Show(shown, job), job);
            if (shown is Canvas { Children: [System.Windows.Shapes.Path { Data: not null } path] })
            {
                PathGeometry lines = path.Data.GetFlattenedPathGeometry(Tolerance, ToleranceType.Absolute);
                File.WriteAllText(Path.ChangeExtension(job.Picture, ".path"), lines.ToString(CultureInfo.InvariantCulture));
            }
        });
    }

    static void Draw(UIElement content, Job job)
    {
        var page = new Border { Background = Brushes.White, Child = content };
        page.Measure(new Size(job.Width, job.Height));
        page.Arrange(new Rect(0, 0, job.Width, job.Height));
        page.UpdateLayout();
        var bitmap = new RenderTargetBitmap(job.Width, job.Height, 96, 96, PixelFormats.Pbgra32);
        bitmap.Render(page);
        var encoder = new PngBitmapEncoder { Frames = { BitmapFrame.Create(bitmap) } };
        using Stream picture = File.Create(job.Picture);
        encoder.Save(picture);
    }

    // An image fills the page as it would in an app, so its own size is judged too.
    static UIElement Show(object shown, Job job) => shown switch
    {
        ImageSource image => new Image { Source = image },
        Drawing drawing => new Image { Source = new DrawingImage(drawing) },
        DrawingBrush brush => new Border { Background = brush },
        Geometry geometry => Show(new System.Windows.Shapes.Path { Data = geometry, Fill = Brushes.Black }, job),
        ControlTemplate template => Show(new ContentControl { Template = template }, job),
        UIElement element => new Canvas
        {
            Children = { element },
            RenderTransform = new MatrixTransform(job.ScaleX, 0, 0, job.ScaleY, -job.View[0] * job.ScaleX, -job.View[1] * job.ScaleY),
        },
        _ => throw new Exception($"a {shown.GetType().Name} is no picture"),
    };
}
