// Draws XAML files in a window of Avalonia's, with Skia and without a screen.
using System;
using System.IO;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Markup.Xaml;
using Avalonia.Media;
using Avalonia.Themes.Simple;

AppBuilder.Configure<Application>().UseSkia()
    .UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false }).SetupWithoutStarting();
Application app = Application.Current;
app.Styles.Add(new SimpleTheme());
(string File, object Root) loaded = default;
Job.RunAll(args[0], job =>
{
    if (loaded.File != job.File)
    {
        app.Resources.MergedDictionaries.Clear();
        loaded = (job.File, AvaloniaRuntimeXamlLoader.Load(File.ReadAllText(job.File)));
        if (loaded.Root is ResourceDictionary merged) app.Resources.MergedDictionaries.Add(merged);
    }
    var window = new Window
    {
        Width = job.Width,
        Height = job.Height,
        Background = Brushes.White,
        UseLayoutRounding = false,
        Content = Show(job.Key == "" ? loaded.Root : Find(loaded.Root, job.Key), job),
    };
    try
    {
        window.Show();
        window.CaptureRenderedFrame().Save(job.Picture);
    }
    finally
    {
        window.Close();
    }
});

static object Find(object root, string key) =>
    ((IResourceNode)root).TryGetResource(key, null, out object found) ? found : throw new Exception($"no key {key}");

// An image fills the window as it would in an app, so its own size is judged too.
static Control Show(object shown, Job job) => shown switch
{
    IImage image => new Image { Source = image },
    Drawing drawing => new Image { Source = new DrawingImage(drawing) },
    DrawingBrush brush => new Border { Background = brush },
    Geometry geometry => Show(new Avalonia.Controls.Shapes.Path { Data = geometry, Fill = Brushes.Black }, job),
    Control control => new Canvas
    {
        Children = { control },
        RenderTransformOrigin = RelativePoint.TopLeft,
        RenderTransform = new MatrixTransform(
            Matrix.CreateTranslation(-job.View[0], -job.View[1]) * Matrix.CreateScale(job.ScaleX, job.ScaleY)),
    },
    _ => throw new Exception($"a {shown.GetType().Name} is no picture"),
};
