using System;
using System.Globalization;
using System.IO;
using System.Linq;

/// <summary>One picture: a part of a file's plane, at a size in pixels. The key picks from a dictionary.</summary>
record Job(string File, string Key, string Picture, int Width, int Height, double[] View)
{
    /// <summary>Does each line of a list, and writes what the runtime refused beside the picture.</summary>
    public static void RunAll(string list, Action<Job> draw)
    {
        foreach (string line in System.IO.File.ReadAllLines(list))
        {
            string[] cells = line.Split('\t');
            double[] numbers = cells[3..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray();
            var job = new Job(cells[0], cells[1], cells[2], (int)numbers[0], (int)numbers[1], numbers[2..]);
            try
            {
                draw(job);
            }
            catch (Exception error)
            {
                System.IO.File.WriteAllText(Path.ChangeExtension(job.Picture, ".error"), error.GetBaseException().Message);
            }
        }
    }

    public double ScaleX => Width / View[2];
    public double ScaleY => Height / View[3];
}
